import { createRoot } from 'react-dom/client';
import { App } from './app.tsx';
import { listenToKeys } from './keys/keyboard.ts';
import { followLinks } from './navigation/links.ts';
import { Router } from './navigation/router.tsx';
import { showEachVisit } from './navigation/shown.ts';
import { adoptStaticAddress } from './static-page.ts';
import './styles/base.css';
import './styles/layout.css';
import './styles/content.css';
import './styles/directory.css';
import './styles/panels.css';
import './styles/print.css';

adoptStaticAddress();
history.scrollRestoration = 'manual';
showEachVisit();
followLinks();
listenToKeys();

createRoot(document.getElementById('app')!).render(
  <>
    <Router />
    <App />
  </>,
);
