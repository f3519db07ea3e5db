import { expect, test } from 'vitest';
import { heading, makeInfo } from './support/info.js';
import { parse } from './support/reading.ts';

test.each([
  ['General Introduction', '* Kiln: (kiln).  Firing pots.', 'Kiln'],
  ['Einleitung', '* Kiln: (kiln).  Firing pots.', 'Kiln'],
  ['1 Overview', '', 'kiln'],
  ['', '* fire: (kiln)Firing.\n* The Kiln: (kiln).', 'The Kiln'],
  ['GNU Kilnutils', '* Kiln: (kiln).', 'GNU Kilnutils'],
  ['Hot Pots', '* Kiln: (kiln).  Firing pots.', 'Hot Pots'],
  ['Baking Your Ware', '* Kiln: (kiln).  Firing pots.', 'Baking Your Ware'],
  ['Pottery', '', 'Pottery'],
  ['General Introduction', "* iln: (kiln).  Firing Pots With 'gas'.", 'Firing Pots With gas'],
  ['Overview', '* kiln: (kiln).  Firing pots.', 'kiln'],
  ['Overview', `* iln: (kiln).  ${'x'.repeat(50)}.`, 'x'.repeat(50)],
  ['Overview', `* iln: (kiln).  ${'x'.repeat(51)}.`, 'kiln'],
])('a manual headed “%s” with the entry “%s” is %s', async (top, entry, title) => {
  const preamble = `START-INFO-DIR-ENTRY\n${entry}\nEND-INFO-DIR-ENTRY\n`;
  const manual = await parse({
    'kiln.info': makeInfo([{ name: 'Top', text: top && heading(top) }], { preamble }),
  });
  expect([manual.title, manual.titleOf(manual.top)]).toEqual([title, title]);
});

async function titlesOf(...nodes) {
  const all = nodes.map(([name, title, up]) => ({ name, up, text: heading(title) }));
  const manual = await parse({ 'm.info': makeInfo([{ name: 'Top' }, ...all]) });
  return manual.nodes.slice(1).map((node) => manual.titleOf(node));
}

test('man pages are called by their names', async () => {
  expect(await titlesOf(['kiln-add', 'Name'], ['kiln-rm', '2 NAME'])).toEqual(['kiln-add', '2 kiln-rm']);
});

test('siblings with one heading are called by their names, and cousins keep it', async () => {
  const titles = await titlesOf(['A', 'Synopsis'], ['B', 'Glaze'], ['C', 'Synopsis'], ['D', 'Glaze', 'A']);
  expect(titles).toEqual(['A', 'Glaze', 'C', 'Glaze']);
});

test('a manual that declares no language has that of its text', async () => {
  const text =
    'Der Ofen wird langsam geheizt, damit die Töpfe nicht springen und die Glasur schön wird.\n'.repeat(30);
  const languageOf = async (variables) =>
    (await parse({ 'm.info': makeInfo([{ name: 'Top', text }], { variables }) })).language;
  expect([await languageOf(''), await languageOf('Info-documentlanguage: nl\n')]).toEqual(['de', 'nl']);
});
