import { createRoot } from 'react-dom/client';
import { App, createRouter } from './routes/routes.tsx';
import { adoptStaticAddress } from './routes/static-page.ts';
import { LibraryClient } from './shared/library-client.ts';
import { Site } from './shared/site.ts';
import { openStorage } from './shared/storage.ts';
import './styles/base.css';
import './styles/layout.css';
import './styles/content.css';
import './styles/code.css';
import './styles/reading.css';
import './styles/site.css';
import './styles/directory.css';
import './styles/panels.css';
import './styles/print.css';

const root = new URL(
  document.querySelector<HTMLMetaElement>('meta[name="infolio-root"]')!.content,
  location.href,
);
const site = new Site(root);
const library = new LibraryClient(
  root,
  () => new Worker(new URL('./worker/library.worker.ts', import.meta.url), { type: 'module' }),
);
const services = { site, library, storage: openStorage(root.pathname) };

adoptStaticAddress(site);
history.scrollRestoration = 'manual';
createRoot(document.querySelector('body > div#app')!).render(
  <App router={createRouter(services)} services={services} />,
);
