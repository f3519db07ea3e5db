import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { mergeHits } from '../src/search/hits.ts';

import { searchManual, searchOnce } from '../src/search/manual-search.ts';
import { readNameData, writeNameData } from '../src/search/name-data.ts';
import { searchNames } from '../src/search/name-search.ts';
import { NameList } from '../src/search/names.ts';
import { nearNames } from '../src/search/near-names.ts';
import { infolio, writeFolder } from './support/files.js';
import { makeInfo } from './support/info.js';
import { pottery, WHEEL } from './support/pottery.js';
import { open, parse } from './support/reading.ts';
import { STUDIO } from './support/studio.js';

const studio = await parse({ 'studio.info': STUDIO });
const search = async (query, options = {}, manual = studio) =>
  (await searchOnce(manual, { query, limit: 20, ...options })).hits;
const placesOf = (hits) => hits.map(({ node, line }) => `${node} ${line}`);

describe('the first hit', () => {
  test.each([
    ['a definition before mentions', 'mix-glaze', 'definition', 'Library', 6],
    ['a name that is being typed', 'mix-g', 'definition', 'Library', 6],
    ['a name with spaces for its hyphens', 'mix glaze', 'definition', 'Library', 6],
    ['a call', 'weigh()', 'definition', 'Library', 10],
    ['a member of a class', 'shelf.get', 'definition', 'Library', 16],
    ['a name as the index qualifies it', 'studio.Rack.get', 'definition', 'Library', 22],
    ['a command', 'stack', 'node', 'stack invocation', 1],
    ['a command with an option', 'stack -S', 'option', 'Ordering', 9],
    ['the same option of another command', 'fire -S', 'option', 'fire invocation', 6],
    ['an option in the other case', 'stack -s', 'option', 'Ordering', 6],
    ['options run together', 'stack -nS', 'option', 'Ordering', 9],
    ['an option with a value', '--color=always', 'option', 'Ordering', 16],
    ['a key sequence', 'c-x c-f', 'term', 'Keys', 6],
    ['a named key', 'C-x RET f', 'term', 'Keys', 8],
    ['an index entry in other words', 'clean a tool', 'index', 'Care', 6],
    ['words in another order and inflection', 'repairing bowls with cracks', 'text', 'Care', 6],
    ['a question', 'how do I wash a brush?', 'text', 'Care', 6],
    ["a menu's description", 'harden ware', 'text', 'fire invocation', 1],
    ["a link's label", 'blending oxides', 'text', 'Care', 9],
    ['a phrase across a line end', '"second firing"', 'text', 'Care', 7],
    ['a phrase across the quotes of code', '"set kilnctl to slow"', 'text', 'Care', 8],
    ['part of a name', 'lnct', 'text', 'Care', 8],
    ['a name with signs', 'c++', 'text', 'Keys', 13],
    ['signs alone', '=>', 'text', 'Keys', 13],
    ['Japanese across a line end', '乾かす', 'text', 'Keys', 13],
    ['one character', '陶', 'text', 'Keys', 13],
    ['swapped letters', 'mix-glzae', 'definition', 'Library', 6],
    ['a wrong first letter', 'macquer', 'text', 'Care', 7],
    ['an abbreviation', 'mxglz', 'definition', 'Library', 6],
    ['prose in an index node', 'alphabetised', 'text', 'Index', 6],
    ['an anchor', 'cone ten', 'node', 'Keys', 14],
  ])('%s', async (_, query, kind, node, line) =>
    expect((await search(query))[0]).toMatchObject({ kind, node, line }),
  );

  test('has its words near each other', async () => {
    const filler = 'Some other words stand here. '.repeat(5);
    const nodes = [
      { name: 'Top' },
      { name: 'A', text: `Red ${filler} slip.` },
      { name: 'B', text: `${filler} Red slip.` },
    ];
    const hits = await search('red slip', {}, await parse({ 'm.info': makeInfo(nodes) }));
    expect(hits.map(({ node }) => node)).toEqual(['B', 'A']);
  });
});

describe('hits', () => {
  test("a link's label also finds the node that it leads to", async () => {
    expect((await search('blending')).map(({ node }) => node)).toContain('Library');
  });

  test.each(['hidden-picture', '"firing second"', 'zzzzzz', 'zzzzzz qqqqqq the', '', '  '])(
    '“%s” has none',
    async (query) => expect(await search(query)).toEqual([]),
  );

  test('an entry has its lasting name and titles, and comes once', async () => {
    expect((await search('stack --color'))[0]).toMatchObject({
      at: '--color',
      title: 'Ordering',
      chapter: 'stack: Load a kiln',
    });
    expect((await search('mix-glaze')).filter(({ node }) => node === 'Library')).toHaveLength(1);
  });

  test('an excerpt reads as the page does, with its matches apart', async () => {
    const [{ excerpt, mark }] = await search('blend oxide');
    expect(excerpt.filter((_, at) => at % 2)).toEqual(['blending', 'oxides']);
    expect(excerpt.join('')).toMatch(/slow first. the blending of oxides\.?$/);
    expect(mark).toBe('blending');
  });

  test('the last word is a prefix unless a space follows it', async () => {
    expect((await search('gold la'))[0].excerpt).toContain('lacquer');
    expect((await search('gold la '))[0].excerpt).not.toContain('lacquer');
  });

  test('a correction is told, and scores below the word itself in another manual', async () => {
    const results = await searchOnce(studio, { query: 'lump', limit: 5 });
    expect(results.correction).toBeUndefined();
    const other = await parse({ 'm.info': makeInfo([{ name: 'Top', text: 'A neigh.' }]) });
    const { hits, correction } = await searchOnce(studio, { query: 'neigh', limit: 5 });
    expect(correction).toBe('weigh');
    expect(mergeHits([hits, await search('neigh', {}, other)], 2).map(({ node }) => node)).toEqual([
      'Top',
      'Library',
    ]);
  });

  test('any query gives plain data in order', async () => {
    const piece = fc.constantFrom(...'-|--|"| |S|.|(|\\|glaze|陶|*|[|’|\n|\ud800|get'.split('|'));
    const query = fc.array(piece, { maxLength: 6 }).map((pieces) => pieces.join(''));
    const isSound = async (text, kind) => {
      const hits = await search(text, { kind });
      expect(JSON.parse(JSON.stringify(hits))).toEqual(hits);
      expect(hits).toEqual(hits.toSorted((a, b) => b.score - a.score));
    };
    await fc.assert(fc.asyncProperty(query, fc.constantFrom('all', 'nodes', 'index', 'text'), isSound), {
      seed: 1,
      numRuns: 300,
    });
  });
});

describe('kinds', () => {
  test('nodes are found by title and name alone', async () => {
    expect(placesOf(await search('kiln', { kind: 'nodes' })).sort()).toEqual([
      'fire invocation 1',
      'stack invocation 1',
    ]);
  });

  test('the index gives exact matches in its own order, each place once', async () => {
    expect(placesOf(await search('mix-glaze', { kind: 'index' })).slice(0, 2)).toEqual([
      'News 6',
      'Library 6',
    ]);
    expect(placesOf(await search('tsug', { kind: 'index' }))).toEqual(['Care 6']);
  });

  test.each([
    ['across a line end', 'second firing', 'Care 7'],
    ['across the quotes of code', 'Set kilnctl to', 'Care 8'],
    ['inside a word', 'ilnct', 'Care 8'],
    ['in Japanese', '乾かす', 'Keys 13'],
    ['but not in a menu or an index', 'Ordering', 'Ordering 3'],
  ])('text finds a phrase %s', async (_, phrase, place) =>
    expect(placesOf(await search(phrase, { kind: 'text' }))).toEqual([place]),
  );

  test('a regular expression matches in reading order', async () => {
    const hits = await search('gives (one|the) \\w+', { kind: 'regex' });
    expect(hits.map(({ mark }) => mark)).toEqual(['Gives the mass', 'Gives one pot', 'Gives one tile']);
    await expect(search('(', { kind: 'regex' })).rejects.toThrow(SyntaxError);
  });

  test.each([
    [undefined, ['News 8', 'Ordering 17', 'Ordering 19', 'Ordering 20']],
    [{ node: 'Ordering', line: 19 }, ['Ordering 20', 'News 8', 'Ordering 17', 'Ordering 19']],
    [
      { node: 'Ordering', line: 19, isBackward: true },
      ['Ordering 17', 'News 8', 'Ordering 20', 'Ordering 19'],
    ],
  ])('matches go round the manual from %j', async (from, places) => {
    for (const kind of ['text', 'regex']) {
      expect(placesOf(await search('--dry-run', { kind, from }))).toEqual(places);
      expect(placesOf(await search('--dry-run', { kind, from, limit: 1 }))).toEqual([places[0]]);
    }
  });
});

describe('a first search', () => {
  test('of a large manual gives nodes before it reads, and then ever more', async () => {
    const manual = await parse({ 'pottery.info': pottery({ filler: 400 }) });
    const steps = [];
    const tools = { pause: () => undefined, isStopped: () => false };
    for await (const { hits, progress } of searchManual(manual, { query: 'glaze', limit: 9 }, tools))
      steps.push({ progress, kinds: new Set(hits.map(({ kind }) => kind)) });
    expect(steps[0]).toEqual({ progress: 0, kinds: new Set(['node']) });
    expect(steps[1].kinds).toContain('definition');
    expect(steps.at(-1).progress).toBe(1);
    expect(steps).toEqual(steps.toSorted((a, b) => a.progress - b.progress));
  });

  test('can be stopped, and the next goes on from there', async () => {
    const manual = await parse({ 'studio.info': STUDIO });
    let progress = 0;
    const tools = { pause: () => undefined, isStopped: () => progress > 0.5 };
    for await ({ progress } of searchManual(manual, { query: 'gold', limit: 9 }, tools));
    expect(progress).toBeLessThan(1);
    expect(await search('gold', {}, manual)).toEqual(await search('gold'));
  });

  test.each(['get', 'stack -S', 'mix', 'wiegh', 'kiln'])(
    'from stored names ranks “%s” as the manual does',
    async (query) => {
      const names = await readNameData(
        JSON.parse(JSON.stringify(await writeNameData(studio))),
        () => undefined,
      );
      const request = { query, limit: 20 };
      const fresh = await parse({ 'studio.info': STUDIO });
      const { value } = await searchManual(fresh, request, {
        pause: () => undefined,
        isStopped: () => false,
      }).next();
      expect(value.hits).not.toEqual([]);
      expect(searchNames(names, request).hits).toEqual(value.hits.map((hit) => ({ ...hit, excerpt: [] })));
    },
  );
});

describe('the command and the library', () => {
  const run = (...args) =>
    infolio(['search', ...args], { cwd: writeFolder({ 'studio.info': STUDIO, 'wheel.info': WHEEL }) });

  test('rank as the app does', async () => {
    const expected = placesOf(await search('stack -S'));
    expect(placesOf(await (await open({ 'studio.info': STUDIO })).search('stack -S'))).toEqual(expected);
    const printed = JSON.parse(run('--json', '--', 'stack -S', '.').stdout);
    expect(placesOf(printed)).toEqual(expected);
    expect(printed[0]).toMatchObject({ manual: 'studio', uri: 'info:studio?line=9#Ordering' });
  });

  test('the command prints each hit under its URI', () => {
    expect(run('pedal', '.').stdout).toBe('info:wheel#Pedal\n  Pedal\n  Press gently to centre the lump.\n');
  });

  test('a query may be an option', () => {
    const { status, stdout } = run('-S', '.');
    expect([status, stdout]).toEqual([0, run('--', '-S', '.').stdout]);
  });

  test('a missing file fails the command, and the other files are searched', () => {
    const { status, stdout, stderr } = run('pedal', 'gone.info', 'wheel.info');
    expect([status, stdout.split('\n')[0]]).toEqual([1, 'info:wheel#Pedal']);
    expect(stderr).toContain('gone.info');
  });

  test('a page that embeds a node can write its links', async () => {
    const manual = await open({ 'pottery.info': pottery() });
    const html = await manual.html('Clay', { linkTo: ({ manual, node }) => `/${manual}/${node}` });
    expect(html).toContain('href="/pottery/Wedging"');
    expect(html).toContain('href="/wheel/Pedal"');
    expect(html).not.toContain('info:');
  });
});

function find(labels, query) {
  const list = new NameList<{ label: string }>();
  for (const label of labels) list.add({ label });
  return list.find(query, 10).map(({ label }) => label);
}

describe('picking by name', () => {
  test('exact matches come first, then prefixes, then the rest', () => {
    const labels = [
      'watercolor',
      'colour',
      'color scheme',
      'unrelated',
      '--color',
      'Color',
      'colors',
      'color',
    ];
    expect(find(labels, 'color')).toEqual([
      'color',
      'Color',
      'colors',
      'color scheme',
      '--color',
      'watercolor',
      'colour',
    ]);
  });

  test.each([
    ['--color', '--color'],
    ['c++', 'C++ mode'],
    ["what's new", 'What’s New'],
    ['釉', '釉薬'],
    ['ЦВЕТ', 'цвета'],
    ['mode c++', 'C++ mode'],
    ['jsdmps', 'json.dumps'],
    ['json.dmups', 'json.dumps'],
  ])('%s finds %s', (query, label) => {
    expect(
      find(['color', '--color', 'c', 'C++ mode', 'What’s New', '釉薬', 'цвета', 'json.dumps'], query)[0],
    ).toBe(label);
  });

  test('a mistyped node has near names', () => {
    expect(nearNames('Ordreing', studio.contents())[0].node).toBe('Ordering');
    expect(nearNames('zzzzzz', studio.contents())).toEqual([]);
  });
});
