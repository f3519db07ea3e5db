// @vitest-environment jsdom
import { fireEvent, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { arrivalAt, here, main, openApp, ROOT } from '../support/app.tsx';

const link = (name) => main().getByRole('link', { name });

/** Holds back the manual's files, until the function that it gives is called. */
function holdBack(web) {
  const folder = `${ROOT}_infolio/manuals/pottery/`;
  const answer = web.get(folder);
  let release;
  const released = new Promise((resolve) => (release = resolve));
  web.set(folder, (name) => released.then(() => answer(name)));
  return release;
}

test('the address changes with the page, in one step of the history', async () => {
  await openApp('pottery/');
  const entries = history.length;
  fireEvent.click(link('Clay'));
  expect(here()).toBe('pottery/');
  await arrivalAt('1 Clay');
  expect([here(), history.length]).toEqual(['pottery/#Clay', entries + 1]);
});

test('the address does not wait for a slow page', async () => {
  const { web } = await openApp('pottery/');
  const release = holdBack(web);
  fireEvent.click(link('Firing'));
  await expect.poll(here).toBe('pottery/#Firing');
  expect(screen.getByRole('heading', { level: 1 }).textContent).toBe('Pottery');
  release();
  await arrivalAt('3 Firing');
});

test('a key right after a click acts on the new page', async () => {
  await openApp('pottery/');
  fireEvent.click(link('Clay'));
  fireEvent.keyDown(document.body, { key: 'n' });
  await arrivalAt('2 Glaze');
  history.back();
  await arrivalAt('1 Clay');
});

test('of two quick clicks the second wins', async () => {
  await openApp('pottery/');
  const links = [link('Glaze'), link('Clay')];
  for (const each of links) fireEvent.click(each);
  await arrivalAt('1 Clay');
  expect(here()).toBe('pottery/#Clay');
});

test.each(['focusIn', 'pointerOver', 'pointerDown'])('%s on a link prefetches it', async (event) => {
  const { library } = await openApp('pottery/');
  fireEvent[event](link('Firing'));
  const cachedNodes = () =>
    library.queries.getQueriesData({ queryKey: ['page'] }).map(([, page]) => page?.node);
  await expect.poll(cachedNodes).toContain('Firing');
});

test('a link leaves the attributes of the root element alone, which would restyle all of the page', async () => {
  const { user } = await openApp('pottery/');
  await expect.poll(() => document.title).toBe('Pottery');
  const changes = [];
  new MutationObserver((records) => changes.push(...records)).observe(document.documentElement, {
    attributeFilter: ['lang'],
  });
  await user.click(link('Clay'));
  await expect.poll(() => document.title).toBe('1 Clay – Pottery');
  expect(changes).toEqual([]);
});
