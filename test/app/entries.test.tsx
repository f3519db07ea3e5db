// @vitest-environment jsdom
import { screen, within } from '@testing-library/react';
import { expect, test } from 'vitest';
import { LONGEST_TERM, rowsOf } from '../../src/app/reading/outline-rows.ts';
import { arrivalAt, here, main, marked, openApp, textsOf, tool } from '../support/app.tsx';
import { kiln } from '../support/kiln.js';

const openKiln = (address, options) => openApp(`kiln/${address}`, { files: { 'kiln.info': kiln(options) } });

test.each([
  ['?at=kiln-fire#Functions', 'kiln-fire'],
  ['?at=--soak#Options', '--soak'],
  ['?at=-s#Options', '-s'],
  ['?at=holding%20the%20heat#Options', 'Hold the heat'],
])('%s marks its entry', async (address, text) => {
  await openKiln(address);
  expect(marked()).toContain(text);
});

test.each([
  ['#kiln-cool', '?at=kiln-cool#Functions'],
  ['#--salt', '?at=--salt#Options'],
  ['#index-kiln_002dcool', '?at=kiln-cool#Functions'],
  ['#index-holding-the-heat-1', '?at=holding%20the%20heat#Options'],
  ['#SEC_Contents', ''],
  ['index.html#nothing-of-the-kind', ''],
])('%s is looked up, and becomes “%s”', async (address, proper) => {
  await openKiln(address);
  expect(here()).toBe(`kiln/${proper}`);
});

test('a name that is gone opens the node and says so', async () => {
  await openKiln('?at=kiln-fire#Functions', { without: 'kiln-fire' });
  await arrivalAt('2.1 Functions');
  expect(screen.getByText(/“kiln-fire” is not in this node/)).toBeTruthy();
  expect(marked()).toBe('');
});

test('each definition and option has a permalink, which is no part of a heading’s name', async () => {
  await openKiln('#Options');
  expect(main().getByRole('link', { name: 'Link to --soak' }).href).toMatch(/\?at=--soak#Options$/);
  const heading = main().getByRole('heading', { name: 'Rare ones' });
  expect(within(heading).getByRole('link').href).toMatch(/\?at=Rare%20ones#Options$/);
});

test('“On this page” lists headings and options, and leads to them', async () => {
  const { user } = await openKiln('#Options');
  const outline = within(screen.getByRole('navigation', { name: 'On this page' }));
  expect(textsOf(outline.getAllByRole('link'))).toEqual(['-s, --soak', 'Rare ones', '--salt']);
  await user.click(outline.getByRole('link', { name: '--salt' }));
  await expect.poll(marked).toBe('--salt');
});

test('a term is listed there only while it is short enough to be a name', () => {
  const term = (length) => ({ kind: 'term', label: 'x'.repeat(length), at: 'x'.repeat(length), depth: 0 });
  expect([LONGEST_TERM, rowsOf([term(32)]).length, rowsOf([term(33)]).length]).toEqual([32, 1, 0]);
});

test('code links itself to its definition, and an example gets its colours', async () => {
  const { user } = await openKiln('#Use');
  const link = await main().findByRole('link', { name: 'kiln-fire' });
  expect(main().getByText('defun').tagName).toBe('SPAN');
  await user.click(link);
  await arrivalAt('2.1 Functions');
  expect(here()).toBe('kiln/?at=kiln-fire#Functions');
});

test('the original text is left as it is', async () => {
  const { user } = await openKiln('?at=kiln-fire#Functions');
  await user.click(await tool(user, 'switch', 'Original text'));
  await expect.poll(marked).toBe(' -- Function: kiln-fire kiln');
});
