// @vitest-environment jsdom
import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { arrivalAt, closeApp, here, main, openApp, pick } from '../support/app.tsx';
import { heading, makeInfo } from '../support/info.js';
import { memoryStore, memoryWeb } from '../support/memory-library.ts';

const manual = (title) =>
  makeInfo([
    { name: 'Top', text: heading(title) },
    { name: 'Warp', text: heading(`${title} warp`) },
  ]);

test('a picked manual opens, and is there on the next visit', async () => {
  const { user, store } = await openApp('');
  await pick(user, { 'loom.info': manual('Loom') });
  await arrivalAt('Loom');
  expect(here()).toBe('?info:loom');
  await expect.poll(async () => (await store.list()).length).toBe(1);
  closeApp();
  await openApp('?info:loom#Warp', { store });
  await arrivalAt('Loom warp');
});

test('a manual that was missing opens at the node that was asked for', async () => {
  const { user } = await openApp('?info:loom#Warp');
  await pick(user, { 'loom.info': manual('Loom') });
  await arrivalAt('Loom warp');
  expect(here()).toBe('?info:loom#Warp');
});

test('of several files, the good ones are listed and the bad one is named', async () => {
  const { user } = await openApp('');
  await pick(user, { 'a.info': manual('A'), 'b.info': manual('B'), 'c.info': '' });
  expect((await screen.findByRole('alert')).textContent).toBe('Opened 2 manuals.\nc.info: is empty');
  expect(main().getAllByRole('button', { name: /^Remove/ })).toHaveLength(2);
});

test('removing a manual can be undone', async () => {
  const { user, store } = await openApp('');
  await pick(user, { 'a.info': manual('A'), 'b.info': manual('B') });
  await user.click(await screen.findByRole('button', { name: 'Remove a' }));
  const undo = await screen.findByRole('button', { name: 'Undo' });
  expect(await store.list()).toMatchObject([{ name: 'b' }]);
  await user.click(undo);
  await screen.findByRole('button', { name: 'Remove a' });
});

test('if storage refuses a manual, it opens and the reader is told', async () => {
  const { user } = await openApp('', {
    store: { ...memoryStore(), add: () => Promise.reject(new Error('full')) },
  });
  await pick(user, { 'loom.info': manual('Loom') });
  await arrivalAt('Loom');
  expect((await screen.findByText(/This manual was not kept/)).className).toBe('warning');
});

test('a manual opened by URL shows its origin', async () => {
  const web = memoryWeb().set('https://far.example/loom.info', manual('Far'));
  const { user } = await openApp('', { web });
  await user.click(screen.getByRole('button', { name: 'Open a URL' }));
  await user.keyboard('https://far.example/loom.info#Warp{Enter}');
  await arrivalAt('Far warp');
  expect(screen.getByText(/This manual comes from/).textContent).toContain('https://far.example');
});
