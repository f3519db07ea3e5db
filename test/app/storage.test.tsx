// @vitest-environment jsdom
import { screen, within } from '@testing-library/react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { arrivalAt, closeApp, main, openApp, textsOf } from '../support/app.tsx';

const BOOKMARKS = 'infolio:bookmarks:/docs/';

test('a bookmark lasts, and can be removed', async () => {
  const first = await openApp('pottery/#Glaze');
  await first.user.click(screen.getByRole('button', { name: 'Bookmark' }));
  closeApp();
  const { user } = await openApp('wheel/');
  await user.click(screen.getByRole('button', { name: 'Bookmarks and history' }));
  await user.click(await screen.findByRole('button', { name: 'Remove 2 Glaze' }));
  expect(JSON.parse(localStorage.getItem(BOOKMARKS))).toEqual({ version: 1, value: [] });
});

test('the front page offers the node where the reader stopped', async () => {
  await openApp('pottery/#Drying');
  closeApp();
  const { user } = await openApp('pottery/');
  await user.click(within(screen.getByText('Continue reading at')).getByRole('link'));
  expect((await arrivalAt('1.2 Drying')).textContent).toBe('1.2 Drying');
});

test('the history lists the newest first, and can be cleared', async () => {
  const { user } = await openApp('wheel/');
  await user.keyboard('1');
  await arrivalAt('Pedal');
  await user.click(screen.getByRole('button', { name: 'Bookmarks and history' }));
  const dialog = within(await screen.findByRole('dialog'));
  expect(textsOf(dialog.getAllByRole('link'))).toEqual(['Pedal', 'Pedal', 'The Wheel']);
  await user.click(dialog.getByRole('button', { name: 'Clear history' }));
  expect(dialog.queryByRole('link')).toBeNull();
});

test('a node that is left before the next frame is in the history too', async () => {
  const frames = vi.spyOn(window, 'requestAnimationFrame').mockReturnValue(0);
  onTestFinished(() => frames.mockRestore());
  const { user, storage } = await openApp('pottery/#Clay');
  await user.keyboard('n');
  await arrivalAt('2 Glaze');
  await user.keyboard('n');
  await arrivalAt('3 Firing');
  expect(storage.reading.get().recent.map(({ node }) => node)).toEqual(['Firing', 'Glaze', 'Clay']);
});

test('damaged bookmarks and history cost only what is damaged, and even that is set aside', async () => {
  const place = { via: 'path', manual: 'wheel', node: 'Pedal', title: 'Pedal', manualTitle: 'The Wheel' };
  const stored = JSON.stringify({ version: 1, value: [null, place, { via: 'path' }, 7] });
  localStorage.setItem(BOOKMARKS, stored);
  localStorage.setItem('infolio:reading:/docs/', '{"version":1,"value":{"recent":[null],"resume":null}}');
  const { user } = await openApp('');
  await user.click(main().getByRole('link', { name: 'Pedal' }));
  await user.click(await screen.findByRole('button', { name: 'Bookmark', pressed: true }));
  expect(localStorage.getItem(`${BOOKMARKS}:unreadable`)).toBe(stored);
});

test('the theme is applied and stored', async () => {
  const { user } = await openApp('');
  await user.click(screen.getByRole('button', { name: 'Settings' }));
  await user.click(await screen.findByRole('radio', { name: 'Dark' }));
  expect(document.documentElement.dataset.theme).toBe('dark');
  expect(JSON.parse(localStorage.getItem('infolio:settings')).value.theme).toBe('dark');
});
