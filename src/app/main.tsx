import { createRoot } from 'react-dom/client';
import { BrowserRouter } from 'react-router';
import { App } from './app.tsx';
import { adoptStaticAddress } from './static-page.ts';
import './styles/base.css';
import './styles/layout.css';
import './styles/content.css';
import './styles/directory.css';
import './styles/panels.css';
import './styles/print.css';

adoptStaticAddress();
history.scrollRestoration = 'manual';

// The old page stays until the worker answers, so transitions would only add a delay.
createRoot(document.getElementById('app')!).render(
  <BrowserRouter useTransitions={false}>
    <App />
  </BrowserRouter>,
);
