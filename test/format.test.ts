import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { formatInfoUri, parseInfoUri } from '../src/address/info-uri.ts';
import { manualNameOfFile } from '../src/address/manual-name.ts';
import { encodePart } from '../src/address/percent.ts';
import { openManual } from '../src/document/manual.ts';
import { decompress, MAGIC_BYTES } from '../src/format/compression/decompress.ts';
import { parseDirNode, parseDirPreamble } from '../src/format/dir.ts';
import { InfoError } from '../src/format/errors.ts';
import { nodeNameIn, parseHeader, upPointerIn } from '../src/format/header.ts';
import { printable, printableInTerminal } from '../src/format/printable.ts';
import { fixture, PNG } from './support/files.js';
import { image, makeInfo, splitInfo } from './support/info.js';
import { htmlOf, open, parse } from './support/reading.ts';
import { unlistedSource } from './support/sources.ts';

const NODES = [
  { name: 'Top', text: 'Café.' },
  { name: 'Glaze Mix', text: 'éééééééééééé\nTwo.\n@anchor{Drip Line}Three.\nFour.' },
  { name: 'Firing', text: 'Last.' },
];
const INFO = makeInfo(NODES);
const hex = (text) => Buffer.from(text, 'hex');
const withBody = (body, coding = '') =>
  Buffer.concat([
    Buffer.from('\x1f\nFile: m,  Node: Top\n\n'),
    body,
    Buffer.from(coding && `\n\x1f\nLocal Variables:\ncoding: ${coding}\nEnd:\n`),
  ]);

describe('compression', () => {
  test.each(['xz', 'bz2', 'zst'])('reads every stream of %s, and notices a cut', async (suffix) => {
    const bytes = fixture(`two-streams.info.${suffix}`);
    expect(await (await open({ m: bytes })).html()).toContain('First half, second half.');
    await expect(open({ m: bytes.subarray(0, -9) })).rejects.toMatchObject({ code: 'damaged', file: 'm' });
  });

  test.each([
    ['nothing', ''],
    ['padding', '\0'.repeat(9)],
    ['a line end', '\n'],
    ['a signature', '\n-- \nSent by mail\n'],
  ])('reads gzip members with %s after them', async (_, trailer) => {
    const text = makeInfo([{ name: 'Top', text: 'Clay. '.repeat(40_000) }, ...NODES.slice(1)]);
    const bytes = Buffer.concat([
      gzipSync(text.slice(0, 80)),
      gzipSync(text.slice(80)),
      Buffer.from(trailer),
    ]);
    expect(Buffer.from(await decompress(bytes, 'm')).toString()).toBe(text);
    await expect(decompress(bytes.subarray(0, -40), 'm')).rejects.toMatchObject({ code: 'damaged' });
  });

  test.each([
    ['gzip', gzipSync(INFO)],
    ['zstd', fixture('checked.info.zst')],
    ['xz with SHA-256', fixture('sha256-blocks.info.xz')],
  ])('no changed bit in %s gives other text', async (_, bytes) => {
    const outcomeOf = (input) =>
      decompress(input, 'm').then(
        (plain) => Buffer.from(plain).toString(),
        (error) => (error instanceof InfoError ? 'refused' : error),
      );
    expect(await outcomeOf(bytes)).toBe(INFO);
    for (let at = MAGIC_BYTES; at < bytes.length; at++) {
      const changed = Buffer.from(bytes);
      changed[at] ^= 1 << (at % 8);
      expect([INFO, 'refused']).toContain(await outcomeOf(changed));
    }
  });

  test('reads xz streams with different checks, and padding', async () => {
    const streams = [fixture('sha256-blocks.info.xz'), Buffer.alloc(8), fixture('two-streams.info.xz')];
    const text = Buffer.from(await decompress(Buffer.concat(streams), 'm')).toString();
    expect([text.startsWith(INFO), text.includes('second half')]).toEqual([true, true]);
  });

  test('reads a file that a server gzipped once more', async () => {
    expect((await open({ 'm.gz': gzipSync(gzipSync(INFO)) })).nodes).toHaveLength(3);
  });
});

test.each([
  ['', 'is empty'],
  ['<!DOCTYPE html><title>404</title>', 'HTML'],
  ['%PDF-1.4', 'PDF'],
  ['@node Top\n@top T', 'Texinfo source'],
  ['LZIP\x01abc', 'lzip'],
  [hex('1f9d9000'), 'compress'],
  [hex('fffe00001f000000'), 'UTF-32'],
  [hex('0000005400000068'), 'UTF-32'],
  [fixture('x86-filter.info.xz'), 'a filter other than LZMA2'],
  ['Just words.', 'no nodes'],
])('says what a file is that it cannot read (%#)', async (content, words) => {
  await expect(open({ 'm.info': content })).rejects.toThrow(new RegExp(`^m\\.info: .*${words}`));
});

describe('encodings', () => {
  test.each([
    ['undeclared ISO-2022-JP', hex('1b2442462b346f1b2842'), '', '陶器'],
    ['Shift JIS with a backslash inside a character', hex('955c8ea6'), 'shift_jis', '表示'],
    ['an Emacs name', hex('b3f364bc'), 'iso-latin-2-unix', 'łódź'],
    ['UTF-8 under an old coding line', Buffer.from('café'), 'latin-1', 'café'],
    ['Latin-1 under a UTF-8 coding line', hex('636166e9'), 'utf-8', 'café'],
    [
      'a Latin-1 byte among UTF-8',
      Buffer.concat([Buffer.from('Größe café Li'), hex('eb')]),
      '',
      'Größe café Lië',
    ],
    ['Windows-1252', hex('93619480'), '', '“a”€'],
    [
      'a coding in the text',
      Buffer.concat([Buffer.from('coding: koi8-r '), hex('e9')]),
      '',
      'coding: koi8-r é',
    ],
    [
      'undeclared KOI8-R',
      hex(
        'fcd4cf20d2d5cbcfd7cfc4d3d4d7cf20cfd0c9d3d9d7c1c5d420d0d2cfc7d2c1cdcdd520c920cfd3cecfd7ced9c520cbcfcdc1cec4d920c4ccd120d2c1c2cfd4d9',
      ),
      '',
      'руководство описывает',
    ],
  ])('%s', async (_, body, coding, text) =>
    expect(await (await open({ m: withBody(body, coding) })).html()).toContain(text),
  );

  test.each([
    ['gbk', 'ccd5c6f7cad6b2e1', '陶器手册'],
    ['shift_jis', '82b182ea82cd967b82c582b7', 'これは本です'],
    ['euc-jp', 'a4b3a4eca4cfcbdca4c7a4b9', 'これは本です'],
    ['euc-kr', 'b5b5c0dab1e2', '도자기'],
    ['windows-1251', 'c3ebe8ede0', 'Глина'],
    ['koi8-r', 'e7ccc9cec1', 'Глина'],
    ['windows-1252', '4772f6df65', 'Größe'],
    ['windows-1252', '7072e966e972e96573', 'préférées'],
    // Only statistics tell these.
    ['big5', 'b36fac4fa440add3a4a4a4e5aaba'.repeat(8), '這是一個中文的'],
    [
      'iso-8859-2',
      '50f8ed7275e86b6120706f706973756a652c206a616b2073652070f86970726176756a6520686ced6e6120612070726fe8206a652074f8656261206a692070f865642070e16c656eed6d20646f62f86520757375b969742e',
      'Příručka popisuje',
    ],
  ])('%s under a UTF-8 coding line is guessed, and that is said', async (name, bytes, text) => {
    const body = Buffer.concat([
      Buffer.from('The name of the book is '),
      hex(bytes),
      Buffer.from(' in the shops.'),
    ]);
    const manual = await parse({ m: withBody(body, 'utf-8') });
    expect(manual.text(manual.top)).toContain(text);
    expect(manual.encodingWarning.message).toMatch(new RegExp(`^m: .* ${name} was guessed`));
  });

  test('an encoding that the file settles needs no warning', async () => {
    for (const content of [INFO, withBody(hex('e9'), 'latin-1')])
      expect((await parse({ m: content })).encodingWarning).toBeUndefined();
  });

  test.each([
    ['UTF-16', Buffer.from(`\ufeff${INFO}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${INFO}`, 'utf16le').swap16()],
    ['CRLF', INFO.replaceAll('\n', '\r\n')],
    ['CR', INFO.replaceAll('\n', '\r')],
    ['a longer preamble', `${'Added later.\n'.repeat(500)}${INFO}`],
    [
      'Latin-1 recoded to UTF-8',
      makeInfo(NODES.map((node) => ({ ...node, text: node.text.replaceAll('é', '~') }))).replaceAll('~', 'é'),
    ],
  ])('an anchor keeps its line after %s', async (_, content) => {
    expect((await parse({ m: content })).find('Drip Line')).toMatchObject({
      node: { name: 'Glaze Mix' },
      line: 5,
    });
  });
});

describe('nodes', () => {
  test.each([
    [
      'File: m,  Node: A,  Next: B,  Prev: C,  Up: (dir)',
      { file: 'm', node: 'A', next: 'B', prev: 'C', up: '(dir)' },
    ],
    ['File: m  Node: A b, Previous: C\tup: D\tA remark', { file: 'm', node: 'A b', prev: 'C', up: 'D' }],
    ['Up: D, NODE: A', { node: 'A', up: 'D' }],
    [
      'File: m,  Node: \x7fA,  Up: x\x7f,  Up: (o)\x7fB, c\x7f',
      { file: 'm', node: 'A, Up: x', up: '(o)B, c' },
    ],
    ['File: m,  Node: one, two,  Up: Setting Up: x', { file: 'm', node: 'one, two', up: 'Setting Up: x' }],
  ])('header %j', (line, header) => {
    expect([parseHeader(line), nodeNameIn(line), upPointerIn(line)]).toEqual([
      header,
      header.node,
      header.up,
    ]);
  });

  test.each(['Glaze  Mix', 'glaze mix', 'Glaze_Mix', 'drip_line'])('%j finds its node', async (name) => {
    expect((await parse({ m: INFO })).find(name).node.name).toBe('Glaze Mix');
  });

  test.each([
    ['SETUP', 'setup'],
    ['Set_Up', 'set up'],
    ['ÉMAIL', 'émail'],
    ['e\u0301mail', 'émail'],
    ['ΠΗΛΌΣ', 'πηλός'],
    ['[a]', '[A]'],
    ['{a}', undefined],
  ])('the anchor %j is %j', async (asked, name) => {
    const text = ['set up', 'setup', 'émail', 'πηλός', '[A]'].map((anchor) => `@anchor{${anchor}}.`).join('');
    expect((await parse({ m: makeInfo([{ name: 'Top', text }]) })).resolve(asked)).toBe(name);
  });

  test('tags may be quoted, follow a file name or have another type', async () => {
    const tags = INFO.replace('Node: Glaze Mix\x7f', 'File: m  NODE: Glaze Mix\x7f').replace(
      'Ref: Drip Line',
      'Other: x\x7f1\nRef: \x7fDrip, Ref: Line\x7f',
    );
    const manual = await parse({ m: tags });
    expect(manual.allNames()).toEqual(['Top', 'Glaze Mix', 'Firing', 'Drip, Ref: Line']);
    expect(manual.find('Drip, Ref: Line')).toMatchObject({ node: { name: 'Glaze Mix' }, line: 5 });
  });

  test('spaces may have been added to the ends of lines', async () => {
    expect((await open({ m: INFO.replaceAll('\n', '  \n') })).nodes).toEqual(['Top', 'Glaze Mix', 'Firing']);
  });

  test('a name may hold an image', async () => {
    const name = `A ${image('src="a" alt="b"')}`;
    expect(await htmlOf(`*Note ${name}::.`, { nodes: [{ name }] })).toMatch(/^<p>See <a href="info:m#A%20/);
  });

  test('a tag for a node that is gone names nothing', async () => {
    const manual = await parse({ m: INFO.replace('Node: Glaze Mix,', 'Node: Renamed,') });
    expect([manual.resolve('Glaze Mix'), manual.resolve('Drip Line'), manual.resolve('Renamed')]).toEqual([
      undefined,
      undefined,
      'Renamed',
    ]);
  });

  test('text after a stray separator is kept, and controls show as symbols', async () => {
    expect(await htmlOf('Type \x1f\nand \x1b then \x7f.')).toMatch(/Type ␟.*and ␛ then ␡\./s);
  });
});

describe('split manuals', () => {
  const files = splitInfo(INFO);

  test('a missing or damaged subfile is named, and the rest is read', async () => {
    for (const [content, code] of [
      [undefined, 'missing-subfile'],
      ['<html>Not found', 'missing-subfile'],
      [gzipSync(files['m.info-2']).subarray(0, 30), 'damaged'],
    ]) {
      const manual = await parse(
        Object.fromEntries(Object.entries({ ...files, 'm.info-2': content }).filter(([, each]) => each)),
      );
      expect(manual.nodes.map(({ name }) => name)).toEqual(['Top', 'Firing']);
      expect(() => manual.find('Drip Line')).toThrow(expect.objectContaining({ code, file: 'm.info-2' }));
    }
  });

  test.each([
    ['upper-cased', 'm.info', (name) => name.toUpperCase(), 4],
    ['upper-cased and gzipped', 'm.info', (name) => `${name.toUpperCase()}.GZ`, 4],
    ['lower-cased', 'Clay.info', (name) => name.toLowerCase(), 4],
    ['decomposed', 'émail.info', (name) => name.normalize('NFD'), 4],
    ['shortened for DOS', 'm.info', (name) => name.replace('.info-', '.i'), 7],
    [
      'cut for DOS',
      'stoneware.info',
      (name) =>
        name
          .replace(/e\.info-?/, '.I')
          .replace(/I$/, 'INF')
          .toUpperCase(),
      7,
    ],
  ])('names that were %s are found, also without a listing', async (_, main, rename, requests) => {
    const renamed = Object.entries(splitInfo(INFO, main)).map(([name, text]) => [rename(name), text]);
    const unlisted = unlistedSource(Object.fromEntries(renamed));
    for (const manual of [await parse(Object.fromEntries(renamed)), await openManual(unlisted, rename(main))])
      expect([manual.nodes.length, manual.faults]).toEqual([3, []]);
    expect(unlisted.requests).toHaveLength(requests);
  });

  test('a subfile alone says which file to open', async () => {
    await expect(open({ 'm.info-1': files['m.info-1'] })).rejects.toThrow('open m.info with');
    await expect(open({ 'm.i1': files['m.info-1'] })).rejects.toThrow('open m.info with');
    expect((await open({ 'tool-2': '\x1f\nFile: tool-2,  Node: Top\n\nWhole.' })).name).toBe('tool-2');
  });
});

describe('reading order', () => {
  const order = async (nodes) =>
    (await parse({ m: makeInfo(nodes) })).contents().map(({ node, depth }) => `${depth}${node}`);

  test('follows Up pointers and menus, not the detailed listing or the file', async () => {
    const nodes = [
      { name: 'Top', text: '* Menu:\n* B::\n* A::\n\nDetails\n* A1::' },
      { name: 'A' },
      { name: 'A1', up: 'A' },
      { name: 'B' },
    ];
    expect(await order(nodes)).toEqual(['0Top', '1B', '1A', '2A1']);
  });

  test('holds every node once when the pointers form no tree', async () => {
    const nodes = [
      { name: 'Top', up: 'A' },
      { name: 'A', up: 'B' },
      { name: 'B', up: 'A' },
      { name: 'C', up: 'C' },
      { name: 'D', up: 'Gone' },
    ];
    expect(await order(nodes)).toEqual(['0Top', '0B', '1A', '0C', '0D']);
  });
});

describe('images', () => {
  const sourceOf = async (src, files) =>
    /src="([^"]*)"/.exec(await htmlOf(image(`src="${src}"`), { files }))?.[1];

  test.each([
    ['a name without an extension', 'figs/a', { 'figs/a.png': PNG }, 'figs/a.png'],
    ['a file that was moved', 'old/a.png', { 'images/a.png': PNG }, 'images/a.png'],
    ['a moved file that is not unique', 'old/a.png', { 'a.png': PNG, 'images/a.png': PNG }, undefined],
    [
      'a gzipped file',
      'a.png',
      { 'a.png.gz': gzipSync(PNG) },
      `data:image/png;base64,${PNG.toString('base64')}`,
    ],
    ['a file that is no image', 'a.png', { 'a.png': 'secret' }, undefined],
    ['another host', 'https://a.example/a.png', {}, undefined],
  ])('%s', async (_, src, files, url) => expect(await sourceOf(src, files)).toBe(url));

  test('the picture, the alt text or the name stands in', async () => {
    const shown = await Promise.all(
      ['src="a" alt="b" text="c"', 'src="a" alt="b"', 'src="a"'].map((parts) => htmlOf(`x ${image(parts)}`)),
    );
    expect(shown.map((html) => html.replace(/<.*?>/g, ''))).toEqual(['x c', 'x b', 'x a']);
  });

  test('a formula has its TeX as alt text and sits on the baseline', async () => {
    const html = await htmlOf(`So ${image('src="a.png" dpi=192 depth=8 text="x\\\\over y"')}.`, {
      files: { 'a.png': PNG },
    });
    expect(html).toContain(
      'alt="x\\over y" width="15" height="15" class="formula" style="vertical-align:-4px"',
    );
  });
});

test('directory entries keep their sections and wrapped descriptions', () => {
  const entries = '* Ls: (core.info)ls use.  List\n    files.\n* Gdb: (gdb).\n';
  const expected = [
    { section: 'Basics', label: 'Ls', manual: 'core', node: 'ls use', description: 'List files.' },
    { section: 'Basics', label: 'Gdb', manual: 'gdb', node: 'Top', description: '' },
  ];
  expect(parseDirNode(`File: dir\nWords.\n* Menu:\n\nBasics\n${entries}`)).toEqual(expected);
  expect(
    parseDirPreamble(`INFO-DIR-SECTION Basics\nSTART-INFO-DIR-ENTRY\n${entries}END-INFO-DIR-ENTRY\n`),
  ).toEqual(expected);
});

test.each([
  ['m.info.info', 'm'],
  ['m.info.gz.gz', 'm'],
  ['m.gz.info', 'm'],
  ['m.info-info.xz', 'm'],
  ['pkg-info.info', 'pkg-info'],
  ['python3.11.info.gz', 'python3.11'],
  ['info.info', 'info'],
  ['.info.info', '.info'],
])('the manual in %s is %s, also when read back from its address', (file, name) => {
  expect(manualNameOfFile(file)).toBe(name);
  expect(parseInfoUri(formatInfoUri({ manual: name, node: 'Top' })).manual).toBe(name);
});

test('half a surrogate pair is encoded as U+FFFD', () => {
  expect(encodePart('\ud83d😀\ude00')).toBe('%EF%BF%BD%F0%9F%98%80%EF%BF%BD');
});

test('bidirectional controls stay on pages and do not reach a terminal', () => {
  const text = 'a\u202eb\u2067חומר\u2069';
  expect([printable(text), printableInTerminal(text)]).toEqual([text, 'a<U+202E>b<U+2067>חומר<U+2069>']);
});
