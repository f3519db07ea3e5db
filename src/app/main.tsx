import { createRoot } from 'react-dom/client';
import { App } from './routes/app.tsx';
import { LibraryClient } from './shared/library-client.ts';
import { Site } from './shared/site.ts';
import { readStaticPage, staticPage } from './shared/static-page.ts';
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

async function start(): Promise<void> {
  // Top's pre-rendered page may be redirecting; see page-scripts.ts.
  if (await (window as { infolioForwards?: Promise<boolean> }).infolioForwards) return;
  const root = new URL(
    document.querySelector<HTMLMetaElement>('meta[name="infolio-root"]')!.content,
    location.href,
  );
  const library = new LibraryClient(
    root,
    () => new Worker(new URL('./worker/library.worker.ts', import.meta.url), { type: 'module' }),
  );
  const site = new Site(root, library.list);
  // The script is async, since a deferred one would keep the browser from scrolling to the fragment until it has run.
  if (document.readyState === 'loading')
    await new Promise((resolve) => addEventListener('DOMContentLoaded', resolve));
  if (staticPage()) await site.learnSpelling();
  readStaticPage();

  // The app restores positions itself, but a pre-rendered page that is reloaded should not wait for that.
  history.scrollRestoration = 'manual';
  addEventListener('pagehide', () => (history.scrollRestoration = 'auto'));
  addEventListener('pageshow', () => (history.scrollRestoration = 'manual'));
  createRoot(document.querySelector('body > div#app')!).render(
    <App services={{ site, library, storage: openStorage(root.pathname) }} />,
  );
}

void start();
