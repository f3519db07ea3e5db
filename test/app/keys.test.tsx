// @vitest-environment jsdom
import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { arrivalAt, here, openApp } from '../support/app.tsx';

test.each([
  ['Clay', 'n', '2 Glaze'],
  ['Glaze', 'p', '1 Clay'],
  ['Drying', 'u', '1 Clay'],
  ['Drying', ']', '2 Glaze'],
  ['Glaze', '[[', '1.2 Drying'],
  ['Drying', 't', 'Pottery'],
  ['Top', '2', '2 Glaze'],
  ['Top', '0', 'Index'],
  ['Drying', '^', '1 Clay'],
  ['Glaze', '{Delete}', '1.2 Drying'],
  ['Top', '1n', '2 Glaze'],
  ['Top', 'mgla{Enter}', '2 Glaze'],
  ['Clay', 'fpedal{Enter}', 'Pedal'],
  ['Top', 'gdrying{Enter}', '1.2 Drying'],
  ['Top', 'd', 'Manuals'],
])('in %s, “%s” leads to %s', async (node, keys, title) => {
  const { user } = await openApp(`pottery/#${node}`);
  await user.keyboard(keys);
  expect((await arrivalAt(title)).textContent).toBe(title);
});

test('a key that leads nowhere says so', async () => {
  const { user } = await openApp('pottery/#Drying');
  await user.keyboard('n');
  await screen.findByText('This node has no Next.');
  expect(here()).toBe('pottery/#Drying');
});

test('keys can be turned off, and the list of commands still runs them', async () => {
  const { user } = await openApp('pottery/#Clay');
  await user.keyboard('?');
  await user.click(await screen.findByRole('checkbox', { name: 'Single-key shortcuts' }));
  await user.click(screen.getByRole('button', { name: 'Close' }));
  await user.keyboard('n');
  expect(here()).toBe('pottery/#Clay');
  await user.click(screen.getByRole('button', { name: 'Keys and commands' }));
  await user.click(screen.getByRole('button', { name: /^Next node on this level/ }));
  await arrivalAt('2 Glaze');
});

test.each([
  ['I', 'Search'],
  ['L', 'Bookmarks and history'],
  ['h', 'Keys and commands'],
])('%s opens the panel “%s”', async (key, name) => {
  const { user } = await openApp('pottery/');
  await user.keyboard(key);
  expect((await screen.findByRole('dialog', { name })).open).toBe(true);
});

test('c copies the node’s name, and T goes to it in the contents', async () => {
  const { user } = await openApp('pottery/#Drying');
  const current = await screen.findByRole('link', { current: 'page' });
  await user.keyboard('cT');
  expect(await navigator.clipboard.readText()).toBe('(pottery)Drying');
  expect(document.activeElement).toBe(current);
});

test('when a button goes away, the focus stays in the page', async () => {
  const { user } = await openApp('pottery/#Drying');
  await user.keyboard('n');
  await user.click(await screen.findByRole('button', { name: 'Dismiss' }));
  await expect.poll(() => document.activeElement.tagName).toBe('MAIN');
});
