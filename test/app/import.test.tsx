// @vitest-environment jsdom
import { screen } from '@testing-library/react';
import { gzipSync } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';
import { arrivalAt, closeApp, here, main, openApp, pick, ROOT } from '../support/app.tsx';
import { heading, makeInfo, splitInfo } from '../support/info.js';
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

test('until a manual is stored, the reader is told so, and warned on leaving', async () => {
  const store = memoryStore();
  let finish;
  const held = new Promise((resolve) => (finish = resolve));
  const { user } = await openApp('', {
    store: { ...store, add: (name) => held.then(() => store.add(name)) },
  });
  const isWarned = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));
  await pick(user, { 'loom.info': manual('Loom') });
  await screen.findByText(/Saving in this browser/);
  expect(isWarned()).toBe(true);
  finish();
  await arrivalAt('Loom');
  await expect.poll(isWarned).toBe(false);
  expect(screen.queryByText(/Saving in this browser/)).toBeNull();
});

test('a rebuilt manual can replace the old one, whose bookmarks then lead to it', async () => {
  const { user, store } = await openApp('?info:mine#Warp');
  await pick(user, { 'mine.info': manual('Old') });
  await arrivalAt('Old warp');
  await user.click(screen.getByRole('button', { name: 'Bookmark' }));
  await user.keyboard('d');
  await pick(user, { 'mine.info': manual('New') });
  await arrivalAt('New');
  await user.click(await screen.findByRole('button', { name: 'Replace mine' }));
  await expect.poll(here).toBe('?info:mine');
  expect(await store.list()).toMatchObject([{ name: 'mine', title: 'New' }]);
  await user.keyboard('L');
  await user.click((await screen.findAllByRole('link', { name: 'Old warp' }))[0]);
  await arrivalAt('New warp');
});

test('the warning about storage comes only once something is stored', async () => {
  const { user } = await openApp('');
  expect(screen.queryByText(/evict/)).toBeNull();
  await pick(user, { 'a.info': manual('A'), 'b.info': manual('B') });
  expect(await main().findByText(/evict/)).toBeTruthy();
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
  await user.click(screen.getByRole('button', { name: 'Open' }));
  await user.click(screen.getByRole('button', { name: 'A URL…' }));
  await user.keyboard('https://far.example/loom.info#Warp{Enter}');
  await arrivalAt('Far warp');
  expect(screen.getByText(/This manual comes from/).textContent).toContain('https://far.example');
});

describe('a link to a manual elsewhere', () => {
  const url = 'https://far.example/emacs.info';
  const openLink = (store) =>
    openApp(`?url=${url}#Warp`, { store, web: memoryWeb().set(url, manual('Stranger')) });

  test('changes nothing that lasts, and never stands in for a reference', async () => {
    const { user, store } = await openLink();
    await arrivalAt('Stranger warp');
    expect([await store.list(), localStorage.length]).toEqual([[], 0]);
    await user.keyboard('g(pottery)Clay{Enter}');
    await arrivalAt('1 Clay');
    expect(main().getByRole('link', { name: 'Dired (emacs)' }).host).toBe('www.gnu.org');
  });

  test('is kept when the reader asks, and still answers to no name', async () => {
    const persist = vi.fn(async () => false);
    navigator.storage = { persist };
    const { user, store } = await openLink();
    await user.click(screen.getByRole('button', { name: 'Keep it in this browser' }));
    await screen.findByText(/emacs is now among your manuals. The browser may evict it/);
    expect(persist).toHaveBeenCalled();
    expect((await store.list()).map(Object.keys)).toEqual([
      ['name', 'title', 'entries', 'main', 'changed', 'url'],
    ]);
    closeApp();
    await openApp('?info:emacs', { store });
    await arrivalAt('Manual not found');
    closeApp();
    await openApp(`?url=${url}`, { store });
    await arrivalAt('Stranger');
  });

  test('once kept, opens at once although its host hangs, and follows when that answers', async () => {
    const { user, store } = await openLink();
    await user.click(screen.getByRole('button', { name: 'Keep it in this browser' }));
    await screen.findByText(/now among your manuals/);
    closeApp();
    let answer;
    const web = memoryWeb().set(url, () => new Promise((resolve) => (answer = resolve)));
    await openApp(`?url=${url}#Warp`, { store, web });
    await arrivalAt('Stranger warp');
    await vi.waitFor(() => answer(new Response(manual('Newer'))));
    expect((await arrivalAt('Newer warp')).textContent).toBe('Newer warp');
  });

  test('finds subfiles beside the address that it was redirected to', async () => {
    const { 'm.info': first, ...subfiles } = splitInfo(manual('Moved'));
    const redirected = () =>
      Object.defineProperties(new Response(first), {
        redirected: { value: true },
        url: { value: 'https://far.example/v2/m.info' },
      });
    const web = memoryWeb().set('https://far.example/m.info', redirected);
    for (const [name, text] of Object.entries(subfiles)) web.set(`https://far.example/v2/${name}`, text);
    await openApp('?url=https://far.example/m.info#Warp', { web });
    await arrivalAt('Moved warp');
    expect(screen.queryByText(/is missing/)).toBeNull();
  });

  test('may be relative to the site', async () => {
    await openApp('?url=files/m.info', { web: memoryWeb().set(`${ROOT}files/m.info`, manual('Near')) });
    await arrivalAt('Near');
    expect(screen.queryByText(/comes from/)).toBeNull();
  });
});

test.each(['m.info.info', 'm.info.gz.gz'])('a file named %s opens', async (name) => {
  const { user } = await openApp('');
  await pick(user, { [name]: manual('Twice') });
  await arrivalAt('Twice');
  expect(here()).toBe('?info:m');
});

test('a manual that an earlier release stored as “m.info” opens, also beside an “m”', async () => {
  const store = memoryStore();
  for (const [name, title] of [
    ['m.info', 'Old'],
    ['m', 'Other'],
  ]) {
    const files = new Map([['m.info', new TextEncoder().encode(manual(title))]]);
    await store.add(async () => ({
      manual: { name, title, entries: [], main: 'm.info', changed: 1 },
      files,
    }));
  }
  const { user } = await openApp('', { store });
  await user.click(main().getByRole('link', { name: 'm.info' }));
  expect((await arrivalAt('Old')).textContent).toBe('Old');
});

test('Copy link on an imported manual says that others will need the file', async () => {
  const { user } = await openApp('');
  await pick(user, { 'loom.info': manual('Loom') });
  await user.click(await screen.findByRole('button', { name: 'Copy link' }));
  expect(screen.getByText(/others will need its file/)).toBeTruthy();
});

describe('a large manual', () => {
  const filler = Array.from({ length: 3000 }, (_, index) => ({
    name: `N${index}`,
    text: `Line ${index}.\n`.repeat(60),
  }));
  const large = Buffer.from(
    makeInfo([{ name: 'Top', text: `${heading('Large')}*Note N2999::.  *Note Gone::.` }, ...filler]),
  );

  /** A download that stops half way until it is told how to go on. */
  function halting() {
    let controller;
    const body = new ReadableStream({
      start: (given) => (controller = given).enqueue(large.subarray(0, 1_000_000)),
    });
    const finish = () => {
      controller.enqueue(large.subarray(1_000_000));
      controller.close();
    };
    return {
      web: memoryWeb().set('https://far.example/m.info', () => new Response(body)),
      finish,
      drop: () => controller.error(),
    };
  }

  test('shows its first node while the rest is on its way, and checks its links afterwards', async () => {
    const { web, finish } = halting();
    await openApp('?url=https://far.example/m.info', { web });
    const heading = await arrivalAt('Large');
    expect(main().getAllByRole('link', { name: /N2999|Gone/ })).toHaveLength(2);
    finish();
    await expect.poll(() => document.querySelector('.broken-link')?.textContent).toBe('Gone');
    expect(heading.isConnected).toBe(true);
  });

  test('says so if its download drops later', async () => {
    const { web, drop } = halting();
    await openApp('?url=https://far.example/m.info', { web });
    await arrivalAt('Large');
    drop();
    expect((await arrivalAt('The download failed')).textContent).toBe('The download failed');
  });

  test('that proves damaged after its first node was shown is named, and not stored', async () => {
    const { user, store } = await openApp('');
    await pick(user, { 'm.info.gz': gzipSync(large).subarray(0, -100) });
    expect((await screen.findByRole('alert')).textContent).toContain(
      'm.info.gz: the gzip data is damaged or cut short',
    );
    await arrivalAt('Manuals');
    expect(await store.list()).toEqual([]);
  });

  test('is stored after it was shown, under a name of its own if another has its name', async () => {
    const { user, store } = await openApp('');
    await pick(user, { 'm.info.gz': gzipSync(manual('Small')) });
    await arrivalAt('Small');
    await user.keyboard('d');
    await arrivalAt('Manuals');
    await pick(user, { 'm.info.gz': gzipSync(large) });
    await expect.poll(here).toBe('?info:m-2');
    await arrivalAt('Large');
    expect((await store.list()).map(({ title }) => title)).toEqual(['Small', 'Large']);
  });
});
