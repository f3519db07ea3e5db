// @vitest-environment jsdom
import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { arrivalAt, here, main, openApp, textsOf } from '../support/app.tsx';
import { WHEEL } from '../support/pottery.js';

test('the filter narrows the directory, and Enter takes the first match', async () => {
  const { user } = await openApp('');
  await user.type(screen.getByRole('searchbox'), 'knead');
  await expect.poll(() => textsOf(main().getAllByRole('link'))).toEqual(['wedge']);
  await user.keyboard('{Enter}');
  await arrivalAt('1.1 Wedging');
});

test('a filter that matches nothing says so', async () => {
  const { user } = await openApp('');
  await user.type(screen.getByRole('searchbox'), 'zzz');
  await expect.poll(() => main().getByRole('status').textContent).toBe('No manual matches “zzz”.');
});

test('a built site with one manual opens on it, and still has a directory', async () => {
  const catalog = { built: { version: '1', appFiles: [] } };
  const { user } = await openApp('', { files: { 'wheel.info': WHEEL }, catalog });
  await arrivalAt('The Wheel');
  expect(here()).toBe('wheel/');
  await user.click(screen.getByRole('link', { name: 'Infolio' }));
  await arrivalAt('Manuals');
});
