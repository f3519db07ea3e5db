// @vitest-environment jsdom
import { screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test } from 'vitest';
import { arrivalAt, here, openApp, tool } from '../support/app.tsx';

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
  ['Top', 'gclay{Enter}n', '2 Glaze'],
  ['Top', 'gclay{Enter}gdrying{Enter}p', '1.1 Wedging'],
  ['Top', '1mdry{Enter}u', '1 Clay'],
  ['Clay', 'nlp', 'Pottery'],
  ['Top', '>t1', '1 Clay'],
  ['Top', 'dmwedge{Enter}', '1.1 Wedging'],
  ['Top', 'Mwh{Enter}', 'The Wheel'],
])('in %s, “%s” leads to %s', async (node, keys, title) => {
  await openApp(`pottery/#${node}`);
  // All at once, so that each key comes before the last one's answer.
  await userEvent.setup({ delay: null }).keyboard(keys);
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

test('keys typed after a prompt that finds nothing are dropped', async () => {
  await openApp('pottery/');
  await userEvent.setup({ delay: null }).keyboard('gzzzz{Enter}n');
  await screen.findByText(/Nothing was found/);
  await expect.poll(() => screen.getByRole('combobox').dataset.entered).toBeUndefined();
  expect([screen.getByRole('combobox').value, here().split('?')[0]]).toEqual(['zzzz', 'pottery/']);
});

test('l goes back to the node, and not to the results that were open over it', async () => {
  const { user } = await openApp('pottery/#Clay');
  await user.keyboard('n');
  await arrivalAt('2 Glaze');
  await user.keyboard('/drying{Enter}');
  await arrivalAt('1.2 Drying');
  await user.keyboard('ll');
  await arrivalAt('1 Clay');
  expect(screen.queryByRole('dialog')).toBeNull();
});

test.each(['g', 'm', '/', '?'])('C-g closes the panel of %s', async (key) => {
  const { user } = await openApp('pottery/');
  await user.keyboard(key);
  await screen.findByRole('dialog');
  await user.keyboard('{Control>}g{/Control}');
  expect(screen.queryByRole('dialog')).toBeNull();
});

test('after a click on a tool, Space reads on; after Tab to it, Space presses it', async () => {
  const { user, storage } = await openApp('pottery/#Clay');
  await user.click(screen.getByRole('button', { name: 'Bookmark' }));
  await user.keyboard(' ');
  await arrivalAt('1.1 Wedging');
  await user.click(await tool(user, 'switch', 'Original text'));
  await user.keyboard(' ');
  await expect.poll(here).toBe('pottery/#Drying');
  await arrivalAt('1.2 Drying');
  expect([storage.bookmarks.get().length, storage.settings.get().isOriginal]).toEqual([1, true]);

  await user.click(screen.getByRole('button', { name: 'Copy link' }));
  await user.keyboard('{Shift>}{Tab}{/Shift} ');
  expect(storage.bookmarks.get()).toHaveLength(2);
});

test('another manual opens from the header, where it was left', async () => {
  const { user } = await openApp('wheel/#Pedal');
  await user.click(screen.getByRole('button', { name: 'Other manuals' }));
  await user.click(screen.getByRole('option', { name: /^pottery/ }));
  await arrivalAt('Pottery');
  await user.keyboard('M{Enter}');
  expect((await arrivalAt('Pedal')).textContent).toBe('Pedal');
});
