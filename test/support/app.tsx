// Mounts the whole app in jsdom, on a library in memory.
import { cleanup, configure, render, screen, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { File } from 'node:buffer';
import { afterEach, beforeEach, vi } from 'vitest';
import { App } from '../../src/app/routes/app.tsx';
import { LibraryClient } from '../../src/app/shared/library-client.ts';
import { Site } from '../../src/app/shared/site.ts';
import { openStorage } from '../../src/app/shared/storage.ts';
import { host, memoryStore, memoryWeb, memoryWorker } from './memory-library.ts';
import { potteryFiles } from './pottery.js';

export const ROOT = `${location.origin}/docs/`;

configure({ asyncUtilTimeout: 30_000 });
const endings = [];

beforeEach(() => {
  localStorage.clear();
  // jsdom has no layout and no modal dialogs.
  const nothing = () => {};
  for (const name of ['scrollTo', 'scrollBy']) vi.stubGlobal(name, nothing);
  vi.stubGlobal('matchMedia', (query) => ({
    matches: query.includes('min-width'),
    addEventListener: nothing,
    removeEventListener: nothing,
  }));
  vi.stubGlobal('CSS', { supports: () => true });
  vi.stubGlobal(
    'IntersectionObserver',
    class {
      observe() {}
      disconnect() {}
    },
  );
  Element.prototype.scrollIntoView = nothing;
  HTMLDialogElement.prototype.showModal = function () {
    this.open = true;
    this.querySelector('input, button').focus();
  };
  HTMLDialogElement.prototype.close = function () {
    this.open = false;
  };
});

afterEach(closeApp);

export function closeApp() {
  cleanup();
  for (const end of endings.splice(0)) end();
}

/** Opens a site with these files at an address, and waits for its first page. */
export async function openApp(
  address,
  { files = potteryFiles(), store = memoryStore(), web = memoryWeb(), catalog = {} } = {},
) {
  await host(web, ROOT, files, catalog);
  history.replaceState(null, '', ROOT + address);
  const startWorker = () => {
    const worker = memoryWorker(store);
    endings.push(worker.terminate);
    return worker;
  };
  const library = new LibraryClient(new URL(ROOT), startWorker);
  const site = new Site(new URL(ROOT), library.list);
  const services = { site, library, storage: openStorage(site.root.pathname) };
  endings.push(() => library.queries.clear());
  const container = document.body.appendChild(Object.assign(document.createElement('div'), { id: 'app' }));
  render(<App services={services} />, { container });
  await screen.findByRole('heading', { level: 1 });
  return { user: userEvent.setup(), store, web, ...services };
}

export const main = () => within(document.querySelector('main'));
export const here = () => location.href.slice(ROOT.length);
export const marked = () =>
  [...document.querySelectorAll('main mark')].map((mark) => mark.textContent).join('');
export const textsOf = (elements) => elements.map((element) => element.textContent);

export function arrivalAt(title) {
  return screen.findByText((_, element) => element.matches('main h1') && element.textContent === title);
}

/** A page tool that is folded into the menu. */
export async function tool(user, role, name) {
  await user.click(await screen.findByRole('button', { name: 'More' }));
  return screen.getByRole(role, { name });
}

export async function pick(user, files) {
  await screen.findByRole('button', { name: 'Open' });
  const picked = Object.entries(files).map(([name, content]) => new File([content], name));
  return user.upload(document.querySelector('input[type=file]'), picked);
}
