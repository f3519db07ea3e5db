import fc from 'fast-check';
import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { indexOf, writeIndex } from '../src/search/build-index.ts';
import { matchNames, nearNames } from '../src/search/names.ts';
import { openIndex } from '../src/search/search-index.ts';
import { search as searchInSteps, searchOnce } from '../src/search/search.ts';
import { openSiteIndex, writeSiteIndex } from '../src/search/site-index.ts';
import { infolio, writeFolder } from './support/files.js';
import { makeInfo } from './support/info.js';
import { pottery, WHEEL } from './support/pottery.js';
import { open, parse } from './support/reading.ts';
import { STUDIO } from './support/studio.js';

const studio = await parse({ 'studio.info': STUDIO });
const targetOf = (manual) => ({ name: manual.name, index: () => indexOf(manual) });
const resultsOf = (query, manuals, options = {}) =>
  searchOnce(manuals.map(targetOf), { query, limit: 20, ...options });
const search = async (query, options = {}, manual = studio) =>
  (await resultsOf(query, [manual], options)).hits.map(({ hit }) => hit);
/** A manual with a node for each of these texts, by name. */
const manualOf = (texts, name = 'm') =>
  parse({
    [`${name}.info`]: makeInfo([
      { name: 'Top' },
      ...Object.entries(texts).map(([name, text]) => ({ name, text })),
    ]),
  });
const nodesFor = async (query, texts, name) =>
  (await search(query, {}, await manualOf(texts, name))).map(({ node }) => node);
const TOOLS = { pause: () => undefined, isStopped: () => false };
async function stepsOf(...args) {
  const steps = [];
  for await (const results of searchInSteps(...args)) steps.push(results);
  return steps;
}

/** Files named by their content, with a record of which were loaded. */
function memoryFiles() {
  const [files, loaded] = [new Map(), new Set()];
  const store = (json) => {
    const name = createHash('sha1').update(json).digest('hex');
    files.set(name, json);
    return name;
  };
  return { files, loaded, store, load: async (name) => (loaded.add(name), JSON.parse(files.get(name))) };
}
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
      owner: 'stack',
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

  test('the total counts those past the limit', async () => {
    const manual = await manualOf(
      Object.fromEntries(Array.from({ length: 70 }, (_, at) => [`N${at}`, 'Some clay.'])),
    );
    expect(await resultsOf('clay', [manual], { limit: 3 })).toMatchObject({ total: 70, hits: { length: 3 } });
    expect((await search('clay', { limit: 70 }, manual)).at(-1)).toMatchObject({ mark: 'clay' });
    expect((await resultsOf('clay', [manual], { kind: 'text', limit: 70 })).total).toBe(70);
    expect((await resultsOf('clay', [manual], { kind: 'text', limit: 69 })).total).toBeUndefined();
  });

  test('an index entry that points at the end of the paragraph before its own has its own as the excerpt', async () => {
    const text =
      'slab\n\n     A flat piece\n     of clay.\n\nslip trailing\n\n     Drawing with liquid clay.';
    const [{ line }] = await search('"of clay"', {}, await manualOf({ Words: text }));
    const Index = `\0\b[index\0\b]\n* Menu:\n\n* slip trailing:   Words.   (line ${line})`;
    const [hit] = await search('slip trailing', { kind: 'index' }, await manualOf({ Words: text, Index }));
    expect(hit.excerpt.join('')).toBe('slip trailing Drawing with liquid clay.');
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

describe('everyday words', () => {
  test.each([
    ['a typo', 'holdre', 'holder'],
    ['not an ordinary word', 'bolder', undefined],
    ['not the start of one', 'boulde', undefined],
    ['not one that only the thesaurus has', 'subfolder', undefined],
    ['not a word in quotes', '"holdre"', undefined],
    ['not a contraction', "couldn't", undefined],
    ['not one of three letters', 'rak holder', undefined],
    ['one typo in a short word, and not two', 'hxldxr', undefined],
    ['two in a long one', 'cxpyrxght', 'copyright'],
  ])('the corrector changes %s', async (_, query, correction) => {
    const manual = await manualOf({ A: 'The copyright holder could rake a subholder, a boulle or a rack.' });
    expect((await resultsOf(query, [manual])).correction).toBe(correction);
  });

  test('a word that another manual has is not corrected', async () => {
    const manuals = [
      await manualOf({ A: 'Use gensub.' }, 'one'),
      await manualOf({ B: 'Use gensbu.' }, 'two'),
    ];
    const { hits, correction } = await resultsOf('gensbu', manuals);
    expect([correction, hits.map(({ hit }) => hit.node)]).toEqual([undefined, ['B']]);
  });

  test('a word of another language is not corrected, but a name is', async () => {
    const manual = await manualOf({ A: 'Le poisson appelle lire-fichier.' }, 'm-fr_FR');
    expect((await resultsOf('boisson', [manual])).correction).toBeUndefined();
    expect((await resultsOf('lire-fichire', [manual])).correction).toBe('lire-fichier');
  });

  test('a rare or missing word does not hide the nodes that have the others', async () => {
    const texts = Object.fromEntries(Array.from({ length: 30 }, (_, at) => [`N${at}`, 'A shelf.']));
    expect((await nodesFor('zinc shelf', { ...texts, Rare: 'Zinc.' })).length).toBeGreaterThan(10);
    expect((await nodesFor('zinc shelf', texts)).length).toBeGreaterThan(10);
  });

  test("a hidden file's name is not the word in it", async () => {
    expect((await nodesFor('.kiln', { A: 'Kiln, kiln and kiln.', B: 'Edit ‘~/.kiln’.' }))[0]).toBe('B');
  });

  test('a synonym is found, after the word itself', async () => {
    expect(await nodesFor('folders', { A: 'A directory.', B: 'A folder.', C: 'A file.' })).toEqual([
      'B',
      'A',
    ]);
  });

  test.each([
    ['file name', 'The filename.'],
    ['uppercase', 'In upper-case.'],
    ['файловую систему', 'Файловые системы', 'ru_RU'],
    ['printing', 'Команда prints', 'ru_RU'],
    ['Verzeichnissen', 'Ein Verzeichnis', 'de_DE'],
    ['configuraciones', 'La configuración', 'es_ES'],
    ['configuracion', 'La configuración', 'es_ES'],
  ])('%s finds “%s”', async (query, text, language) => {
    const [hit] = await search(
      `${query} `,
      {},
      await manualOf({ A: text, B: 'Other' }, language && `m-${language}`),
    );
    expect(hit.node).toBe('A');
    expect(hit.excerpt.length).toBeGreaterThan(1);
  });

  test.each(['wheel clean tools', 'clean tools in wheel', 'clean tools wheel', 'spin clean tools'])(
    '“%s” looks in the manual that it names',
    async (query) => {
      const manuals = [
        await manualOf({ A: 'Clean tools, clean tools.' }),
        await manualOf({ B: 'Clean tools. Spin.' }, 'wheel-2.1'),
      ];
      const targets = manuals.map((manual, at) => ({ ...targetOf(manual), commands: at ? ['spin'] : [] }));
      const firstFor = async (query) => (await searchOnce(targets, { query, limit: 1 })).hits[0].hit.node;
      expect([await firstFor('clean tools'), await firstFor(query)]).toEqual(['A', 'B']);
    },
  );
});

describe('a stored index', () => {
  const wordOf = (number) => `w${(number * 7919).toString(26)}x`;
  const textOf = (node) =>
    Array.from({ length: 400 }, (_, at) => wordOf((node * 31 + at * at) % 9000)).join(' ');
  const TEXTS = Object.fromEntries(Array.from({ length: 150 }, (_, at) => [`N${at}`, textOf(at)]));

  async function stored(manual) {
    const files = memoryFiles();
    const { head, digest } = await writeIndex(manual, files.store);
    return {
      ...files,
      digest,
      name: manual.name,
      isInSiteIndex: true,
      index: () => openIndex(head, files.load),
    };
  }

  test.each(['get', 'stack -S', 'mix', 'wiegh', 'kiln', '"second firing"', '乾かす'])(
    'answers “%s” as the open manual does',
    async (query) => {
      const { hits } = await searchOnce([await stored(studio)], { query, limit: 20 });
      expect(hits).not.toEqual([]);
      expect(hits.map(({ hit }) => hit)).toEqual(await search(query));
    },
  );

  test('gives the hits before it loads their text, and loads few of its files', async () => {
    const target = await stored(await manualOf(TEXTS));
    const [first, last] = (await stepsOf([target], { query: `${wordOf(31)} `, limit: 2 }, TOOLS)).slice(-2);
    expect(first.hits.map(({ hit }) => hit.excerpt)).toEqual([[], []]);
    expect(last.hits[0].hit.excerpt).toContain(wordOf(31));
    expect(target.files.size).toBeGreaterThan(60);
    expect(target.loaded.size).toBeLessThanOrEqual(5);
  });

  test('changes in few files when a word does', async () => {
    const before = await stored(await manualOf(TEXTS));
    const after = await stored(await manualOf({ ...TEXTS, N70: TEXTS.N70.replace(/ \w+ /, ' changed ') }));
    expect([...after.files.keys()].filter((name) => !before.files.has(name)).length).toBeLessThanOrEqual(8);
  });

  test("with a site's index, only promising manuals are opened", async () => {
    const targets = [];
    for (let at = 0; at < 9; at++)
      targets.push(
        await stored(
          await manualOf(
            { A: `${'Clay. '.repeat(at === 8 ? 9 : 1)} Also ${wordOf(at)}.` },
            `m${'abcdefghi'[at]}`,
          ),
        ),
      );
    const files = memoryFiles();
    const site = await openSiteIndex(
      await writeSiteIndex(
        targets.map(({ name, digest }) => [name, digest()]),
        files.store,
      ),
      files.load,
    );
    const ask = async (query, options) =>
      (await stepsOf(targets, { query, limit: 20, withoutExcerpts: true, ...options }, TOOLS, site)).at(-1);

    expect(await ask(wordOf(7))).toMatchObject({ hits: [{ manual: { name: 'mh' } }], skipped: 0 });
    expect(targets.filter(({ loaded }) => loaded.size > 0)).toEqual([targets[7]]);
    expect(await ask('clay')).toMatchObject({
      total: 5,
      skipped: 4,
      hits: { 0: { manual: { name: 'mi' } } },
    });
    expect(await ask('clay', { isThorough: true })).toMatchObject({ total: 9, skipped: 0 });
    expect((await ask('mg clay')).hits[0].manual.name).toBe('mg');
    expect((await ask('clya')).correction).toBe('clay');
  });
});

test('a first search answers from titles, then from entries, and then from the text', async () => {
  const manual = await parse({ 'pottery.info': pottery() });
  const index = await indexOf(manual);
  const gate = () => {
    let open;
    return Object.assign(new Promise((resolve) => (open = resolve)), { open });
  };
  const [names, text] = [gate(), gate()];
  const slow = { ...index, names: () => names.then(index.names), text: () => text.then(index.text) };
  const target = { name: 'pottery', index: async () => slow, contents: async () => manual.contents() };
  const steps = searchInSteps([target], { query: 'glaze', limit: 9 }, TOOLS);
  const next = async () => (await steps.next()).value;
  const kindsOf = ({ hits }) => hits.map(({ hit }) => hit.kind);

  expect(new Set(kindsOf(await next()))).toEqual(new Set(['node']));
  names.open();
  await expect.poll(async () => kindsOf(await next())).toContain('definition');
  text.open();
  await expect.poll(next).toMatchObject({ progress: 1, isComplete: true });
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

  test('the command says when it changed the query', () => {
    const { stdout, stderr } = run('--json', 'pdeal', '.');
    expect(JSON.parse(stdout)[0]).toMatchObject({ node: 'Pedal', correction: 'pedal' });
    expect(stderr).toContain('searched for “pedal” instead of “pdeal”');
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

const find = (labels, query) => matchNames(query, labels, (label) => [label]).map(({ item }) => item);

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
    ]);
    expect(find(labels, 'collour')).toEqual(['colour']);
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
