import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { namesOfFragment } from '../../src/address/page-name.ts';
import { contentsIds, LARGEST_FAMILY } from '../../src/cli/build/contents.tsx';
import { DESCRIPTION_LENGTH, descriptionOf } from '../../src/cli/build/description.ts';
import { Fragments } from '../../src/cli/build/fragments.ts';
import { PagePlan } from '../../src/cli/build/page-plan.ts';
import { copyingNoticeOf } from '../../src/cli/copying-notice.ts';
import { openManual } from '../../src/document/manual.ts';
import { sourceOfFiles } from '../../src/format/source.ts';
import { draftNode } from '../../src/library/finish.ts';
import { pageOf } from '../../src/library/hosted/catalog.ts';
import { buildSite, writeFolder } from '../support/files.js';
import { heading, INDEX_MARK, makeInfo } from '../support/info.js';

const open = (text) => openManual(sourceOfFiles(new Map([['m.info', Buffer.from(text)]])), 'm.info');
const named = (...names) => ['Top', ...names].map((name) => ({ name }));

test("index entries and definitions have texi2any's ids, numbered in the order of the text", async () => {
  const entries = [
    ['heat', 'Late', 3],
    ['heat <1>', 'Top', 3],
    ['fire-up', 'Late', 6],
    ['kiln, gas', 'Top', 3],
    ['größer()', 'Late', 3],
    ['a, b, c, d', 'Commas', 3],
    ['a, b, c, d, e', 'Commas', 4],
  ];
  const menu = entries.map(([term, node, line]) => `* ${term}:  ${node}.  (line ${line})\n`).join('');
  const manual = await open(
    makeInfo([
      { name: 'Top', text: 'One.' },
      { name: 'Late', text: 'Two.\n\n -- Function: fire-up (cone)\n     Fires.' },
      { name: 'Commas', text: 'Three.\nFour.' },
      { name: 'Index', text: `${INDEX_MARK}\n* Menu:\n\n${menu}` },
    ]),
  );
  const fragments = new Fragments(manual);
  const [top, late, commas] = manual.nodes.map((node) =>
    Object.fromEntries(
      [...fragments.inNode(node, draftNode(manual, node))].map(([line, ids]) => [
        line,
        ids.filter((id) => id.startsWith('index-')),
      ]),
    ),
  );
  expect(top).toEqual({ 3: ['index-heat', 'index-kiln_002c-gas', 'index-kiln-gas'] });
  expect(late).toEqual({
    3: ['index-heat-1', 'index-grosser_0028_0029'],
    5: ['index-fire_002dup'],
    6: ['index-fire_002dup-1'],
  });
  expect([commas[3].length, commas[4].length]).toEqual([8, 2]);
});

test("lines of the contents have texi2any's ids, and a long table loses its deepest level whole", async () => {
  const manual = await open(
    makeInfo([
      { name: 'Top' },
      { name: 'Clay', text: heading('1 Clay') },
      { name: 'Wet', up: 'Clay', text: heading('1.1 3 Wet Days', '=') },
      { name: 'Dry', up: 'Clay' },
    ]),
  );
  const ids = (most) => [...contentsIds(manual, new Fragments(manual), most).values()];
  expect(ids(3)).toEqual(['toc-Clay-1', 'toc-3-Wet-Days', 'toc-Dry-1']);
  expect(ids(2)).toEqual(['toc-Clay-1']);
});

test("headings have texi2any's ids, but never one that the page needs", async () => {
  const text = heading('1 Clay') + heading('Größe', '-') + heading('app', '-');
  const manual = await open(makeInfo([{ name: 'Top' }, { name: 'Clay', text }]));
  const ids = new Fragments(manual, ['app']).inNode(manual.nodes[1], draftNode(manual, manual.nodes[1]));
  expect(
    [...ids.values()]
      .flat()
      .filter((id) => !id.startsWith('at.'))
      .sort(),
  ).toEqual(['Clay-1', 'Grosse', 'app-1']);
});

test.each([
  ['SEC_Contents', 'Top'],
  ['Caf_00e9-au_002dlait', 'Café au-lait'],
  ['g_t3-Wet-Days', '3 Wet Days'],
  ['toc-Clay-1', 'Clay'],
  ['index-gensub_0028_0029-2', 'gensub()'],
  ['index-cone-10', 'cone 10'],
])('#%s may mean “%s”', (fragment, name) => expect(namesOfFragment(fragment)).toContain(name));

test.each(['-K', '--keys'])('#%s is not in the spelling of texi2any', (option) =>
  expect(namesOfFragment(option)).toEqual([]),
);

describe('file names', () => {
  test('transliterated ones forward, as texi2any spells them', async () => {
    const plan = new PagePlan(await open(makeInfo(named('Größe', 'Объём цен', '日本', '¿Qué?'))));
    expect(Object.fromEntries(plan.forwards)).toMatchObject({
      'Grosse.html': 'Gr_00f6_00dfe.html',
      'Obwiom-cen.html': expect.stringMatching(/^_041e/),
      'Ri-Ben-.html': '_65e5_672c.html',
      '_00bfQue_003f.html': '_00bfQu_00e9_003f.html',
    });
  });

  test("Windows' devices are avoided, and the catalog tells each page that the rule cannot", async () => {
    const manual = await open(
      makeInfo([...named('aux', 'COM1', 'Index', 'index', 'A b'), { name: '404', text: '@anchor{nul}A.' }]),
    );
    const plan = new PagePlan(manual, true);
    const pages = manual.nodes.map(({ name }) => pageOf({ name: 'm', pages: plan.pages }, name));
    expect(pages).toEqual([
      '',
      'au_0078.html',
      'COM_0031.html',
      'Index.2.html',
      'index.3.html',
      'A-b.html',
      '404.2.html',
    ]);
    expect([[...plan.copies.values()], [...plan.forwards]]).toEqual([['Index.html'], []]);
  });

  test('Index.html is written too where the file system can hold it', () => {
    const tellsCaseApart = !existsSync(join(writeFolder({ a: '' }), 'A'));
    const { files } = buildSite({ 'm.info': makeInfo(named('Index')) });
    expect(files['m/index.html']).toContain('data-node="Top"');
    expect(files['m/Index.html']?.includes('data-node="Index"') ?? false).toBe(tellsCaseApart);
  });

  test("--flat puts one manual's pages straight into the site", () => {
    const manual = makeInfo([
      { name: 'Top', text: '*Note A::.' },
      { name: 'A', text: '@anchor{b}B.' },
    ]);
    const { files } = buildSite(
      { 'm.info': manual },
      { args: ['.', '--flat', '--url', 'https://a.example/'] },
    );
    expect(
      Object.keys(files)
        .filter((path) => /^[^_].*html$/.test(path))
        .sort(),
    ).toEqual(['404.html', 'A.html', 'b.html', 'index.html', 'm/index.html']);
    expect(files['A.html']).toContain('<link rel="canonical" href="https://a.example/A.html">');
    expect(files['m/index.html']).toContain('href="../A.html"');
    expect(buildSite({ 'm.info': manual, 'n.info': manual }, { args: ['.', '--flat'] })).toMatchObject({
      status: 1,
      stderr: 'infolio: --flat is for one manual, and there are 2\n',
    });
  });
});

test("no node or anchor takes an id of the app's", () => {
  const nodes = [...named('app', 'content'), { name: 'A', text: 'One.\n\n@anchor{static}Two.' }];
  const { files } = buildSite({ 'm.info': makeInfo(nodes) });
  for (const page of ['app', 'content', 'A'])
    expect(files[`m/${page}.html`].match(/(?<= id=")(app|static|content)(?=")/g)).toEqual(['static', 'app']);
  expect(files['m/static.html']).toContain('url=A.html#g_tstatic');
  expect(files['m/A.html']).toContain('id="g_tstatic"');
});

test('the sidebar lists every chapter, and says so when there are too many', () => {
  const sidebarWith = (size) => {
    const manual = makeInfo(named(...Array.from({ length: size }, (_, index) => `N${index}`)));
    return /<nav class="sidebar.*?<\/nav>/.exec(buildSite({ 'm.info': manual }).files['m/N0.html'])[0];
  };
  // One more is Top.
  expect(sidebarWith(LARGEST_FAMILY).match(/<li/g)).toHaveLength(LARGEST_FAMILY + 1);
  expect(sidebarWith(LARGEST_FAMILY + 1)).toContain('<a href="index.html">… 68 more nodes</a>');
});

test('a description ends with a whole word', () => {
  const describe = (text) =>
    descriptionOf({ blocks: [{ type: 'paragraph', content: [{ type: 'text', text }] }] });
  expect(describe('a'.repeat(DESCRIPTION_LENGTH))).toBe('a'.repeat(DESCRIPTION_LENGTH));
  expect(describe('pottery, '.repeat(30))).toMatch(/^(pottery, ){16}pottery…$/);
  expect(describe(`a${'𠮷'.repeat(100)}`)).toMatch(/^a𠮷+…$/u);
});

test.each([
  [
    'This is m.info, produced by makeinfo version 4.8 from\nm.texi.\n\n   Copyright A.\nINFO-DIR-SECTION B\nSTART-INFO-DIR-ENTRY\n* C: (m).\nEND-INFO-DIR-ENTRY\n\nFree.\n',
    /^ {3}Copyright A\.\n\nFree\.\s*$/,
  ],
  [
    'Info file: m,    -*-Text-*-\nproduced by texinfo-format-buffer\n\nThis is free.\n',
    /^This is free\.\s*$/,
  ],
  ['This is Info file m, produced by Makeinfo-1.55 from the input file m.texi.\n\n', /^undefined$/],
])('the copying notice of %j', async (preamble, notice) => {
  expect(String(copyingNoticeOf(await open(`${preamble}\x1f\nFile: m, Node: Top\n\nA.\n`)))).toMatch(notice);
});

test('a web address of a manual on the site leads to its page there', () => {
  const text = ['sed', 'tar']
    .map((name) => `<https://www.gnu.org/software/${name}/manual/html_node/A.html>`)
    .join('\n');
  const { files } = buildSite({
    'm.info': makeInfo([{ name: 'Top', text }]),
    'sed.info': makeInfo(named('A'), { file: 'sed.info' }),
  });
  expect(files['m/index.html']).toMatch(
    /<a href="..\/sed\/A.html"[^]*<a href="https:\/\/www.gnu.org\/software\/tar/,
  );
});
