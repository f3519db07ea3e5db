// @vitest-environment jsdom
import { fireEvent, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { completionOf } from '../../src/app/search/completion.ts';
import { arrivalAt, here, marked, openApp, ROOT } from '../support/app.tsx';
import { heading, makeInfo } from '../support/info.js';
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
  await expect
    .poll(() => screen.getAllByRole('option')[0].textContent)
    .toMatch(/^kiln-fire Function Reference › Functions .*described/);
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
  const { user, web } = await openKiln('');
  const folder = `${ROOT}_infolio/manuals/wheel/`;
  const answer = web.get(folder);
  let release;
  const released = new Promise((resolve) => (release = resolve));
  web.set(folder, (name) => released.then(() => answer(name)));
  await user.keyboard('/');
  await user.click(await screen.findByRole('checkbox', { name: 'All manuals' }));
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

const POTS = Array.from({ length: 40 }, (_, at) => ({
  name: `Pot ${at}`,
  text: `${heading(`Pot ${at}`)}Some clay.`,
}));
const MANY = makeInfo([
  { name: 'Top' },
  ...POTS,
  {
    name: 'Index',
    text: `\0\b[index\0\b]\n* Menu:\n\n${POTS.map(({ name }) => `* clay:   ${name}.   (line 6)`).join('\n')}`,
  },
]);
const openMany = (address = '') => openApp(`many/${address}`, { files: { 'many.info': MANY } });

test('the total is that of all matches, and the comma reaches those past the first page', async () => {
  const { user } = await openMany();
  await user.keyboard('iclay');
  await screen.findByText('40 results');
  expect(screen.getAllByRole('option').length).toBeLessThan(40);
  await user.keyboard('{Enter}');
  await arrivalAt('Pot 0');
  await user.keyboard(','.repeat(35));
  await arrivalAt('Pot 35');
  expect(screen.getByText('Match 36 of 40 in the index.')).toBeTruthy();
});

test('moving down the list loads more', async () => {
  const { user } = await openMany('?q=clay');
  await answered();
  const { length } = screen.getAllByRole('option');
  await user.keyboard('{PageDown}{PageDown}');
  await expect.poll(() => screen.getAllByRole('option').length).toBeGreaterThan(length);
});

test('each } goes one match on, also during a search, and a wrap is announced', async () => {
  const { user } = await openMany();
  await user.keyboard('sclay{Enter}');
  await arrivalAt('Pot 0');
  const fromTop = async (...keys) => {
    await user.keyboard('t');
    await expect.poll(here).toBe('many/');
    for (const key of keys) fireEvent.keyDown(document.body, { key });
  };
  await fromTop('}', '}', '}');
  await arrivalAt('Pot 2');
  await fromTop('{');
  await arrivalAt('Pot 39');
  expect(screen.getByText('The search went on from the end of the manual.')).toBeTruthy();
});

test("g completes a manual's name, and then its nodes", async () => {
  const { user } = await openKiln('');
  await user.keyboard('g(whe');
  await screen.findByRole('option', { name: /\(wheel\)/ });
  await user.keyboard('{Tab}');
  expect((await field()).value).toBe('(wheel)');
  await user.type(await field(), 'Ped');
  await screen.findByText('1 result');
  await user.keyboard('{Tab}{Enter}');
  await arrivalAt('Pedal');
});

test("the first page's box finds a name, and Enter waits for it", async () => {
  const { user } = await openApp('', { files: { 'kiln.info': kiln(), 'wheel.info': WHEEL } });
  await user.type(screen.getByRole('searchbox'), 'kiln-fire{Enter}');
  await arrivalAt('2.1 Functions');
  expect(here()).toContain('at=kiln-fire');
});

test("a hit's place and a page's title name the module", async () => {
  const nodes = [
    { name: 'Top' },
    { name: 'M', text: heading('1 glaze — Mixing') },
    { name: 'U', up: 'M', text: heading('1.1 Basic Usage') },
  ];
  const { user } = await openApp('m/?q=usage', { files: { 'm.info': makeInfo(nodes) } });
  await user.click(await screen.findByRole('option', { name: /^Basic Usage glaze/ }));
  await expect.poll(() => document.title).toMatch(/Basic Usage.*glaze/);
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
