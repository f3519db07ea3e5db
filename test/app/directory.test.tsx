// @vitest-environment jsdom
import { screen, within } from '@testing-library/react';
import { expect, test } from 'vitest';
import { arrivalAt, here, main, openApp, textsOf } from '../support/app.tsx';
import { heading, makeInfo } from '../support/info.js';
import { potteryFiles, WHEEL } from '../support/pottery.js';

test('the filter narrows the directory, and Enter takes the first match', async () => {
  const { user } = await openApp('');
  await user.type(screen.getByRole('searchbox'), 'knead');
  await expect.poll(() => textsOf(main().getAllByRole('link'))[0]).toBe('wedge');
  await user.keyboard('{Enter}');
  await arrivalAt('1.1 Wedging');
});

test('a filter that matches nothing says so', async () => {
  const { user } = await openApp('');
  await user.type(screen.getByRole('searchbox'), 'zzz');
  await expect.poll(() => main().getByRole('status').textContent).toBe('Nothing matches “zzz”.');
});

test('a built site with one manual opens on it, and still has a directory', async () => {
  const catalog = { built: { version: '1', appFiles: [] } };
  const { user } = await openApp('', { files: { 'wheel.info': WHEEL }, catalog });
  await arrivalAt('The Wheel');
  expect(here()).toBe('wheel/');
  const logo = within(screen.getByRole('banner')).getByRole('link', { name: 'The Wheel' });
  expect(logo.getAttribute('href')).toBe('/docs/');
  await user.keyboard('d');
  await arrivalAt('Manuals');
  expect(screen.queryByText(/\.deb/)).toBeNull();
});

test('the manuals come first, and an exact name before everything that holds it', async () => {
  const dir =
    '* Menu:\n\nTools\n* Core: (core).  Tools such as ls.\n* false: (core)false.\n* lsattr: (core)lsattr.\n* ls: (core)ls.';
  const core = makeInfo([{ name: 'Top' }, { name: 'ls' }], { file: 'core.info' });
  const { user } = await openApp('', { files: { 'wheel.info': WHEEL, 'core.info': core, dir } });
  expect(textsOf(main().getAllByRole('link'))).toEqual(['core', 'wheel', 'Core', 'false', 'lsattr', 'ls']);
  await user.keyboard('mls');
  expect(textsOf(main().getAllByRole('link'))).toEqual(['ls', 'lsattr', 'false', 'Core']);
  await user.keyboard('{Enter}');
  await arrivalAt('ls');
});

test('the first page has the recently read first, no repeated name, and its sections collapsed', async () => {
  const named = (title) => makeInfo([{ name: 'Top', text: heading(title) }]);
  const files = {
    ...potteryFiles(),
    'loom.info': named('The GNU Loom Manual'),
    'kiln.info': named('Firing in a Kiln'),
  };
  const { user } = await openApp('wheel/#Pedal', { files });
  await user.keyboard('d');
  await arrivalAt('Manuals');
  expect(textsOf([...document.querySelectorAll('.manual-grid li')]).map((text) => text.trim())).toEqual([
    'Pedal The Wheel',
    'kiln Firing in a Kiln',
    'loom',
    'pottery',
    'wheel',
  ]);
  expect(new Set([...document.querySelectorAll('main details')].map(({ open }) => open))).toEqual(
    new Set([false]),
  );
  expect(textsOf(main().getAllByRole('button'))).toEqual(['Open ']);
});
