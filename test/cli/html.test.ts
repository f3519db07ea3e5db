// Trees from texi2any's HTML, with the installed program and with the recorded output of version 7.2.
import { delimiter, resolve } from 'node:path';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { inputOf, openInput, readInput } from '../../src/cli/input.ts';
import { imagesIn, walk } from '../../src/document/walk.ts';
import { readEntries } from '../../src/entries/read-entries.ts';
import { codeHabitsOf, colourExamples } from '../../src/highlight/index.ts';
import { placeLines } from '../../src/html/lines.ts';
import { DEEPEST, parseMarkup, textOf } from '../../src/html/markup.ts';
import { readPage } from '../../src/html/read-page.ts';
import { setFormulas } from '../../src/math/set-formulas.ts';
import { nodeHtml } from '../../src/render/node-html.tsx';

const SAMPLE = 'test/fixtures/texinfo/sample.texi';

/** Without what every heading, example and web link has. */
const markupOf = (tree) =>
  nodeHtml('sample', tree, new Map())
    .replace(/<span id="line[^>]*><\/span>|<a class="permalink".*?<\/a>|<button.*?<\/button>/g, '')
    .replace(/ (aria-label|rel|tabindex)="[^"]*"/g, '');

describe.each([
  ['the installed texi2any', process.env.PATH],
  ['texi2any 7.2', resolve('test/support/texinfo-7.2') + delimiter + process.env.PATH],
])('%s', (_, path) => {
  let input, manual;
  const treeOf = (name) => manual.treeOf(manual.nodeOf(name));
  const htmlOf = async (name) => markupOf(await setFormulas(treeOf(name)));
  const lineOf = (text, part) => text.split('\n').findIndex((line) => line.includes(part)) + 1;
  const shownLineOf = (name, part) => lineOf(manual.shownText(manual.nodeOf(name)), part);

  beforeAll(async () => {
    vi.stubEnv('PATH', path);
    const { file, inMemory, texinfo } = await readInput(SAMPLE, {}).finally(vi.unstubAllEnvs);
    // As a thread would get it.
    input = inputOf(structuredClone({ file, inMemory, texinfo }));
    manual = await openInput(input);
  });

  test.each([
    '<strong>Bold</strong>, <em>slanted</em>, <em>defined</em>, <small>SMALL</small>, <code>typed</code>, <code>sample</code>, <var>heat</var>',
    '<kbd class="keys">C-x <kbd>RET</kbd></kbd>, SiO<sub>2</sub> and m<sup>3</sup>',
    '<a href="https://example.org/a">Label</a>, <a href="https://example.org/b">Only label</a>',
    'See <cite><a href="info:org#Top">Org</a></cite>, and <a href="info:sample#cone">cone</a>.',
    '<mi>a</mi><mo>&lt;</mo><mi>b</mi>',
    '<msup><mi>t</mi>',
    '<span class="tex">\\nosuch</span>',
    '<mfrac><mi>a</mi><mi>b</mi></mfrac>',
    '<span class="coloured" style="--colour:red">Hot</span>',
    '<p>Fire <strong>it',
    '<h1>Basics</h1>',
    '<li value="1" class="has-backlink"><p>A note.</p>',
  ])('keeps the mark %s', async (markup) => {
    expect(await htmlOf('Marks')).toContain(markup);
  });

  test.each([
    '<p>A paragraph for the web.</p><p>Another one.</p>',
    '<pre>heat = 1  # <span class="roman">a comment</span>\n  cool</pre></div><div class="example"><pre>second</pre>',
    '<pre class="display">A verse</pre>',
    '<td><p>Boxed.</p></td>',
    '<blockquote class="callout callout-warning" role="note"><p><strong>Warning:</strong> Hot.',
    '<li data-marker="⇒"><p>Fired</p></li></ul><ol type="a" start="3">',
    '>--fast</code></dt><dt><code class="unbroken">-f</code></dt><dd><p>Hurry.</p></dd>',
    '<span class="category">Function</span> <code>int <b>fire</b> (int <var>heat</var>)</code>',
    '</span> <code><b>open</b> <var>door</var></code>',
    '<th scope="col">Heat</th></tr></thead><tbody><tr><td class="short">6</td>',
    '<figcaption><b>Figure 2.1: </b>The kiln.</figcaption>',
  ])('keeps the block %s', async (markup) => {
    expect(await htmlOf('Blocks')).toContain(markup);
  });

  test("Top has its title first, the author's menu, and no contents", async () => {
    expect(manual.title).toBe('The kiln Manual');
    expect(await htmlOf('Top')).toMatch(
      /^<h1>Kilns<\/h1><p>Before any node.<\/p><nav class="menu">.*The <em>small<\/em> things.*<p>Elsewhere<\/p>.*"info:emacs#Dired".*"info:sample#Wait%20...".*<\/nav>$/,
    );
  });

  test('raw HTML that runs is left out, and that is told with its line', async () => {
    expect(await htmlOf('Marks')).not.toContain('fire()');
    expect(input.texinfo.messages.filter((message) => /raw HTML|formula/.test(message))).toEqual([
      `${SAMPLE}:44: warning: raw HTML was left out: <script>`,
      `${SAMPLE}:45: warning: raw HTML was left out: onclick="…"`,
      `${SAMPLE}:45: warning: raw HTML was left out: javascript:`,
      expect.stringMatching(/:35: warning: a formula is shown as its source: .*\\nosuch/),
    ]);
  });

  test('images are there, also those of raw HTML', async () => {
    const images = ['Marks', 'Blocks'].flatMap((name) => imagesIn(treeOf(name).blocks));
    expect(images.map(({ src, alt }) => `${src} ${alt}`)).toEqual(['kiln.png Raw', 'kiln.png A kiln']);
    expect(await input.source.read('kiln.png')).toBeDefined();
    expect(await input.source.read('sample.texi')).toBeUndefined();
  });

  test('a declared language is coloured', async () => {
    const colours = await colourExamples(treeOf('Blocks'), codeHabitsOf(manual));
    expect([...colours.values()].map(({ language }) => language)).toEqual(['python']);
  });

  test('the nodes of both outputs are in the contents, each once', async () => {
    const names = manual.contents().map(({ node, depth }) => `${depth} ${node}`);
    expect(names.toSorted()).toEqual([
      '0 Top',
      '1 Blocks',
      '1 Index',
      '1 Marks',
      '1 Wait ...',
      '2 In Info',
      '2 On the web',
    ]);
    expect(manual.titleOf(manual.nodeOf('On the web'))).toBe('2.1 On the web');
    expect(manual.titleOf(manual.nodeOf('In Info'))).toBe('In Info');
    expect(await htmlOf('On the web')).toContain('Web words.');
    expect(await htmlOf('In Info')).toContain('Info words.');
    expect(await htmlOf('Blocks')).toContain('href="info:sample#On%20the%20web"');
  });

  test('text keeps its line in Info, which stays as it was', () => {
    const info = manual.sourceOf(manual.nodeOf('Blocks')).text;
    expect(info).toContain('Plain readers');
    expect(manual.shownText(manual.nodeOf('Blocks'))).not.toContain('Plain readers');
    for (const part of ['The clay', 'neighbours', 'cool', 'second', 'Boxed', '--fast', 'Fires', '1222'])
      expect([part, shownLineOf('Blocks', part)]).toEqual([part, lineOf(info, part)]);
  });

  test('search reads each text on the line that the tree gives it', () => {
    for (const node of manual.nodes.filter(({ name }) => ['Top', 'Marks', 'Wait ...'].includes(name))) {
      const lines = manual.shownText(node).split('\n');
      walk(manual.treeOf(node).blocks, (item) => {
        if (item.type === 'text') expect(lines[item.line - 1]).toContain(item.text.trim());
      });
    }
  });

  test('anchors, ids and entries are on the lines of what they name', async () => {
    const [webOnly, boxed, fast] = ['web-only', 'Boxed', '--fast'].map((part) => shownLineOf('Blocks', part));
    expect([manual.find('web place').line, manual.find('cone').line]).toEqual([webOnly, boxed]);
    expect(treeOf('Blocks').ids).toContainEqual([webOnly, 'index-web_002donly']);
    const entries = await readEntries(manual, () => undefined);
    expect(entries.map(({ kind, label, node, line }) => [kind, label, node, line])).toEqual(
      expect.arrayContaining([
        ['definition', 'web-only', 'Blocks', webOnly],
        ['option', '--fast', 'Blocks', fast],
        ['index', 'cone', 'Blocks', boxed],
        ['index', 'option, fast', 'Blocks', fast],
      ]),
    );
  });

  test("an index has its entries, and none of texi2any's navigation", async () => {
    const html = await htmlOf('Index');
    expect(html).toMatch(/^<h1>Index<\/h1><nav class="index">.*>cone<\/a> Blocks.*<\/nav>$/);
    // Version 6 leaves `@seealso` out.
    if (path !== process.env.PATH)
      expect(html).toMatch(/<span>waiting<\/span> <a href="#line.\d+">See also cone</);
  });
});

describe('raw HTML', () => {
  const manual = { images: new Map(), targetOfId: () => undefined, checkTarget: (target) => ({ target }) };
  const read = (html) => markupOf(readPage('N', { html, notes: [] }, '', manual).tree);

  test.each([
    ['<a href="a.pdf"><p>One<p>Two</a>', '<p><a href="a.pdf">One</a></p><p><a href="a.pdf">Two</a></p>'],
    ['<a href="a">A <a href="b">B</a></a>', expect.not.stringMatching(/<a[^/]*<a/)],
    [
      '<table class="menu"><tr><th><pre>A\n---\nB\nC\n\nD</pre></table>',
      '<nav class="menu"><p>A</p><p>B C</p><p>D</p></nav>',
    ],
    ['<div class="header">\n<p>A</p></div><div class="contents">B</div>', '<p>A</p><p>B</p>'],
    ['<div class="format"><pre>A.  B</pre></div>', '<pre class="display">A.  B</pre>'],
    ['<div class="format"><pre>A   B</pre></div>', '<pre class="display columns">A   B</pre>'],
    ['<a href=" JaVa\tScript:a()">A</a>', '<p>A</p>'],
    ['<a href="svn://example.org/">A</a>', '<p>A (svn://example.org/)</p>'],
    ['<form>Name <input value="a"></form><style>p {}</style>', '<p>Name</p>'],
    ['<b style="color:url(a)">A</b>', '<p><strong>A</strong></p>'],
    ['</div></table>A<hr><ul>B<li>C</ul>', '<p>A</p><hr/><ul><li><p>B</p></li><li><p>C</p></li></ul>'],
  ])('%s', (html, expected) => {
    expect(read(html)).toEqual(expected);
  });

  test('cells keep their columns beside one that spans rows', () => {
    const html = read('<table><tr><td rowspan=2>A<td>B<tr><td>C</table>');
    expect(html.replace(/ class="\w+"/g, '')).toContain(
      '<tr><td>A</td><td>B</td></tr><tr><td></td><td>C</td></tr>',
    );
  });

  test('keeps its text however deep it lies', () => {
    expect(textOf(parseMarkup(`${'<b>'.repeat(DEEPEST * 100)}A`)[0])).toBe('A');
  });
});

describe('what Info lacks', () => {
  const linesOf = (...texts) => placed(texts, 'Header\none\n\ntwo\n\nthree');
  const placed = (texts, info) => {
    const passages = texts.map((text) => ({
      runs: [[{ type: 'text' as const, text, line: 0 }]],
      needsOwnLine: text.startsWith('#'),
      isPreformatted: false,
      line: 0,
      lastLine: 0,
    }));
    placeLines(passages, info);
    return passages.map(({ line }) => line);
  };

  test('shares the free lines, and moves nothing', () => {
    expect(linesOf('one', 'a', 'b', 'c', 'two', 'three')).toEqual([2, 3, 3, 3, 4, 6]);
  });

  test.each([
    [4, 2],
    [5, 3],
  ])('a passage with %i of its many words in Info is on line %i', (count, line) => {
    const text = `${'a b c d e'.slice(0, 2 * count)} ${'other '.repeat(10)}`;
    expect(placed([text], 'Header\n\na b c d e')).toEqual([line]);
  });

  test('moves the next text only for headings, and only as far as it must', () => {
    expect(linesOf('one', '#a', '#b', '#c', 'two', 'three')).toEqual([2, 3, 4, 5, 5, 6]);
  });
});
