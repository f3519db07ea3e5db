import { describe, expect, test } from 'vitest';
import { typeset } from '../src/document/typeset.ts';
import { plainText, walk } from '../src/document/walk.ts';
import { codeLinksOf } from '../src/entries/code-links.ts';
import { namesOf, termOf } from '../src/entries/entry-names.ts';
import { findPlace } from '../src/entries/find-place.ts';
import { linkCode } from '../src/entries/link-code.ts';
import { lineOfName, pageEntriesOf } from '../src/entries/page-entries.ts';
import { entryTableOf } from '../src/entries/table.ts';
import { makeInfo } from './support/info.js';
import { parse } from './support/reading.ts';
import { STUDIO } from './support/studio.js';

const studio = await parse({ 'studio.info': STUDIO });
const table = await entryTableOf(studio);
const treeOf = (node, manual = studio) => typeset(manual.sourceOf(manual.nodeOf(node)!), manual);

describe('names', () => {
  test.each([
    ['--color[=WHEN]', '--color'],
    ['-n, --lines=NUM', '-n', '--lines'],
    ['--sort=size', '--sort=size', '--sort'],
    ['--[no-]verify', '--verify', '--no-verify'],
    ['–dry-run', '--dry-run'],
    ['-kPOS', '-kPOS', '-k'],
    ['gensub(REGEXP, HOW [, TARGET]) #', 'gensub'],
    ['@code{TEXT}', '@code'],
    ['break LOCATION', 'break'],
    ['C-x <RET> f', 'C-x RET f'],
    ['M-x glaze-mode', 'M-x glaze-mode', 'glaze-mode'],
    ['C-c g (glaze-dispatch)', 'C-c g', 'glaze-dispatch'],
    ['DATA LIST', 'DATA LIST'],
  ])('the term %s', (label, ...names) =>
    expect(namesOf(termOf(label)).slice(0, names.length)).toEqual(names),
  );

  test.each([
    ['get() (dict method)', 'dict.get'],
    ['join() (in module os.path)', 'path.join'],
    ['Counter (class in collections)', 'collections.Counter'],
    ['module; json', 'json'],
    ['ARGV array', 'ARGV'],
    ['gensub() function (gawk)', 'gensub'],
  ])('the index entry %s', (label, name) => expect(namesOf({ kind: 'index', label })).toContain(name));

  test('an index entry about a word does not name it', () => {
    expect(namesOf({ kind: 'index', label: 'local variable' })).toEqual(['local variable']);
  });
});

describe('a page', () => {
  test('lists its entries in order, each under a name of its own', () => {
    const entries = pageEntriesOf(treeOf('Library'));
    expect(entries.slice(0, 7).map(({ kind, at, line, depth }) => [kind, at, line, depth])).toEqual([
      ['definition', 'mix-glaze', 6, 0],
      ['definition', 'mix-glaze~2', 7, 0],
      ['definition', 'weigh', 10, 0],
      ['definition', 'shelf', 13, 0],
      ['definition', 'shelf.get', 16, 1],
      ['heading', 'Odds and ends', 19, 0],
      ['definition', 'Rack.get', 22, 0],
    ]);
    expect(entries.slice(0, 3).map(({ isAlternative }) => isAlternative)).toEqual([false, true, false]);
  });

  test.each([
    ['Ordering', '-s', 6],
    ['Ordering', '-S', 9],
    ['Ordering', '--sort=age', 13],
    ['Ordering', '--sort', 10],
    ['Ordering', '--color', 16],
    ['Ordering', '--color[=WHEN]', 16],
    ['Ordering', '--color=always', 16],
    ['Ordering', '--dry-run', 19],
    ['Ordering', '-N', undefined],
    ['Library', 'mix-glaze~2', 7],
    ['Library', 'mix-glaze~9', 6],
    ['Library', 'WEIGH()', 10],
    ['Library', 'studio.Rack.get', 22],
    ['Keys', 'C-x <RET> f', 8],
    ['Care', 'tools, cleaning', 6],
    ['Care', 'gone', undefined],
  ])('in %s, %s is at line %s', (node, name, line) => {
    const tree = treeOf(node);
    expect(lineOfName(name, tree, table.namesIn(node, tree))).toBe(line);
  });

  test('the table adds only the names that the tree lacks', () => {
    expect(table.namesIn('Ordering', treeOf('Ordering'))).toEqual([]);
  });
});

describe('the table', () => {
  test.each(studio.nodes.map(({ name }) => name))('agrees with the tree of %s', (node) => {
    const row = (entry) => [entry.kind, namesOf(entry)[0], entry.line];
    const scanned = table.entries.filter((entry) => entry.node === node && entry.kind !== 'index');
    expect(scanned.map(row)).toEqual(pageEntriesOf(treeOf(node)).map(row));
  });

  test('takes no sentence before an example for a term', async () => {
    const text = '‘make’ builds it like this:\n     Run it twice\n\nor\n     make all';
    expect(
      (await entryTableOf(await parse({ 'm.info': makeInfo([{ name: 'Top', text }]) }))).entries,
    ).toEqual([]);
  });

  test.each([
    ['mix-glaze', { name: 'mix-glaze', node: 'Library' }],
    ['Kintsugi', { name: 'kintsugi', node: 'Care' }],
    ['--color=never', { name: '--color', node: 'Ordering' }],
    ['nothing', undefined],
  ])('finds the best place for %s', async (name, place) => {
    const found = await findPlace(name, (other) => table.placesOf(other));
    expect(found).toEqual(place && { ...place, weight: expect.any(Number) });
  });

  test('lists each name with the place that looking it up gives', async () => {
    const places = table.allPlaces();
    expect(places.map(({ name }) => name)).toEqual(
      expect.arrayContaining(['-s', '-S', 'shelf.get', 'kintsugi']),
    );
    for (const { name } of places)
      expect(await findPlace(name, () => places)).toEqual(
        await findPlace(name, (other) => table.placesOf(other)),
      );
  });
});

describe('code that links itself', () => {
  async function linksIn(node, manual = studio) {
    const tree = treeOf(node, manual);
    const before = structuredClone(tree);
    const links = JSON.parse(JSON.stringify(codeLinksOf(await entryTableOf(manual), node, tree)));
    const found: string[] = [];
    walk(linkCode(tree, links).blocks, (item) => {
      if (item.type === 'link' && item.children[0].type === 'code')
        found.push(`${plainText(item.children)} → ${item.target.node} ${item.target.at}`);
    });
    expect(tree).toEqual(before);
    return found;
  }

  test('leaves out examples, words, samples, ambiguous and unindexed names, and what belongs to C', async () => {
    expect((await linksIn('News')).filter((link) => !link.startsWith('--'))).toEqual([
      ...Array(3).fill('mix-glaze → Library mix-glaze'),
      'weigh() → Library weigh',
    ]);
  });

  test("leaves out a definition's own text", async () => {
    expect(await linksIn('Library')).toEqual(['weigh → Library weigh', 'mix-glaze → Library mix-glaze']);
  });

  test("links a command's own options, and not another's", async () => {
    expect(await linksIn('Ordering')).toEqual([
      '--sort=size → Ordering --sort=size',
      '--dry-run → Ordering --dry-run',
    ]);
    expect(await linksIn('fire invocation')).toEqual([]);
  });

  test.each([
    ['one command', '', ['--slow → A --slow']],
    ['several commands', '‘--wet’\n     Adds water.\n‘--dry’\n     Adds none.', []],
  ])('an option in another node, in a manual of %s', async (_, others, links) => {
    const nodes = [
      { name: 'Top', text: 'Pass ‘--slow’ or ‘--help’ to it.' },
      { name: 'A', text: '‘--slow’\n     Takes its time.\n‘--help’\n     Says how.' },
      { name: 'B', text: others },
    ];
    expect(await linksIn('Top', await parse({ 'm.info': makeInfo(nodes) }))).toEqual(links);
  });

  const defun = (name, text = 'Does it.', category = 'Function') =>
    ` -- ${category}: ${name}\n     ${text}\n\n`;
  const index = (...rows) =>
    `\0\b[index\0\b]\n* Menu:\n\n${rows.map(([name, node, line]) => `* ${name}:   ${node}.   (line ${line})`).join('\n')}`;
  const TERM = 'Many commands\nare listed here.\n\n‘\\shape’\n     Bends text.';

  test.each([
    [
      'a definition outranks a pointer',
      '‘mapkiln’',
      { A: defun('mapkiln'), B: '‘mapkiln’\n     See *note A::.' },
      ['mapkiln → A mapkiln'],
    ],
    [
      'a pointer picks among definitions',
      '‘mapkiln’',
      { A: defun('mapkiln'), B: defun('mapkiln', '*Note C::.'), C: defun('mapkiln') },
      ['mapkiln → C mapkiln'],
    ],
    [
      'a pointer alone is followed',
      '‘set!’',
      { A: 'Assignment.', B: defun('set!', '*Note A::, for documentation.') },
      ['set! → A undefined'],
    ],
    [
      'a description that mentions a node is no pointer',
      '‘set!’',
      { A: 'Other.', B: defun('set!', 'The same as let (*note A::), but it assigns.') },
      ['set! → B set!'],
    ],
    [
      'an index phrase that starts with a name leaves it one',
      '‘funcall’',
      { A: defun('funcall'), Index: index(['funcall, and debugging', 'A', 1]) },
      ['funcall → A funcall'],
    ],
    ['a parameter is not the built-in', 'The ‘globals’ parameter', { A: defun('globals ()') }, []],
    [
      'nor is one of a signature',
      `‘globals’\n\n${defun('run (code, globals=None)')}`,
      { A: defun('globals ()') },
      [],
    ],
    ["C's types are not the manual's", '‘bool’ and ‘bool()’', { A: defun('bool (x)') }, ['bool() → A bool']],
    [
      'a plain word is not its namesake of another kind',
      '‘xrange’ and ‘LOAD_FAST’',
      { A: defun('xrange', 'Renames.', 'Fixer') + defun('LOAD_FAST', 'Loads.', 'Opcode') },
      ['LOAD_FAST → A LOAD_FAST'],
    ],
    [
      'a term is not the subject of another node',
      '‘\\shape’',
      { A: TERM, B: 'Slurs.', Index: index(['\\shape', 'A', 9], ['\\shape <1>', 'B', 6]) },
      [],
    ],
    [
      'unless that is titled after it',
      '‘\\shape’',
      { A: TERM, Shapes: 'Slurs.', Index: index(['\\shape', 'A', 9], ['\\shape <1>', 'Shapes', 6]) },
      ['\\shape → Shapes \\shape'],
    ],
    [
      "an option is its own command's",
      "‘-k’, ‘-k 2’, ‘--key=2’ and the pager's ‘-r’.\n\n‘-k’\n‘--key=N’\n     Sorts.\n‘-r’\n     Reverses.",
      { A: '‘-k’\n‘--key’\n     Keeps.' },
      ['-k → Top -k', '-k 2 → Top -k', '--key=2 → Top --key'],
    ],
  ])('%s', async (_, text, others, links) => {
    const nodes = Object.entries({ Top: `Use ${text}`, ...others }).map(([name, text]) => ({ name, text }));
    expect(await linksIn('Top', await parse({ 'm.info': makeInfo(nodes) }))).toEqual(links);
  });
});
