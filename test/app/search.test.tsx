// @vitest-environment jsdom
import { fireEvent, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { completionOf } from '../../src/app/search/completion.ts';
import { arrivalAt, here, marked, openApp, ROOT } from '../support/app.tsx';
import { kiln } from '../support/kiln.js';
import { WHEEL } from '../support/pottery.js';

const openKiln = (address) =>
  openApp(`kiln/${address}`, { files: { 'kiln.info': kiln(), 'wheel.info': WHEEL } });
const field = () => screen.findByRole('combobox');
const answered = () => screen.findByText(/^\d+ results?/);

test('a text hit has an excerpt, and is marked on its page', async () => {
  const { user } = await openApp('pottery/');
  await user.keyboard('sknead');
  await user.click(await screen.findByRole('option', { name: /Knead out the air/ }));
  await arrivalAt('1.1 Wedging');
  expect(marked()).toBe('Knead');
});

test('a search is noted in the address, and closing it takes it out', async () => {
  const { user } = await openApp('pottery/#Clay');
  await user.keyboard('/mud');
  await expect.poll(here).toBe('pottery/?q=mud#Clay');
  await user.click(await screen.findByRole('button', { name: 'Close' }));
  await expect.poll(here).toBe('pottery/#Clay');
});

test('an address with a search opens it, here in all manuals', async () => {
  await openApp('pottery/?q=lump&in=all');
  expect((await screen.findByRole('option')).textContent).toContain('wheel');
});

test('the comma goes on to the next match in the index', async () => {
  const { user } = await openApp('pottery/');
  await user.keyboard('icone{Enter}');
  await arrivalAt('3 Firing');
  await user.keyboard(',');
  await arrivalAt('1 Clay');
  expect(marked()).toContain('Clay is mud');
});

test('the best result comes first, with its kind, its chapter and an excerpt', async () => {
  const { user } = await openKiln('');
  await user.keyboard('/kiln-fire');
  await answered();
  expect(screen.getAllByRole('option')[0].textContent).toMatch(
    /^kiln-fire Function Reference › Functions .*described/,
  );
});

test('Back returns to the results, and the panel remembers its query', async () => {
  const { user } = await openKiln('');
  await user.keyboard('/kiln-fire{Enter}');
  await arrivalAt('2.1 Functions');
  history.back();
  expect((await field()).value).toBe('kiln-fire');
  await user.click(screen.getByRole('button', { name: 'Close' }));
  await user.keyboard('/');
  expect((await field()).value).toBe('kiln-fire');
  await user.keyboard('salt');
  expect((await field()).value).toBe('salt');
});

test('an empty result offers all manuals', async () => {
  const { user } = await openKiln('?q=lump');
  await user.click(await screen.findByRole('button', { name: 'Search all manuals' }));
  expect((await screen.findByRole('option')).textContent).toContain('wheel');
});

test('an Enter that waits is forgotten when the reader does something else', async () => {
  const { user, web } = await openKiln('?q=&in=all');
  const path = `${ROOT}_infolio/manuals/wheel-1/info/wheel.info`;
  let release;
  const released = new Promise((resolve) => (release = resolve));
  web.set(path, () => released.then(() => new Response(WHEEL)));
  await user.type(await field(), 'lump{Enter}{ArrowDown}');
  release();
  await answered();
  expect(screen.getByRole('option').textContent).toContain('Pedal');
  expect(document.querySelector('main h1').textContent).toBe('The Kiln');
});

test('the Enter that confirms a composed word chooses nothing', async () => {
  await openKiln('?q=soot');
  await answered();
  fireEvent.keyDown(await field(), { key: 'Enter', isComposing: true });
  fireEvent.keyDown(await field(), { key: 'Enter', keyCode: 229 });
  expect(screen.getByRole('dialog').open).toBe(true);
});

test('the comma counts the matches, and skips a repeated place', async () => {
  const { user } = await openKiln('');
  await user.keyboard('isoot{Enter}');
  await arrivalAt('1 Use');
  await user.keyboard(',');
  await arrivalAt('2.2 Options');
  expect(screen.getByText('Match 2 of 2 in the index.')).toBeTruthy();
});

test('Tab completes in a prompt', async () => {
  const { user } = await openKiln('');
  await user.keyboard('mre');
  await field();
  await user.keyboard('{Tab}');
  expect((await field()).value).toBe('Reference');
});

test.each([
  ['ki', 'kiln-'],
  ['kiln-', 'kiln-fire'],
  ['kiln-fire', undefined],
  ['x', undefined],
  ['', undefined],
])('Tab makes “%s” into %s', (query, completion) =>
  expect(completionOf(query, ['kiln-load', 'kiln-fire', undefined, 'a kiln'], 1)).toBe(completion),
);
