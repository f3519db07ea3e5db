import { symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { declarationsIn, decodeExpansion } from '../../src/cli/texinfo/expansion.ts';
import { buildSite, infolio, PNG, writeFolder } from '../support/files.js';
import { WHEEL } from '../support/pottery.js';
import { start } from './serving.ts';

const tools = writeFolder();
symlinkSync(resolve('test/support/texi2any.js'), join(tools, 'texi2any'));
const env = { ...process.env, PATH: `${tools}:${process.env.PATH}` };
const build = (files, ...args) => buildSite(files, { args, env });
const run = (files, ...args) => infolio(args, { cwd: writeFolder(files), env });

const SVG = '<svg xmlns="http://www.w3.org/2000/svg"/>';
const SOURCES = {
  'doc/manual.texi': `\\input texinfo
@setfilename ../info/kiln.info
@settitle Der Ofen
@documentlanguage de_AT
@documentdescription
Alles über
den Ofen.
@end documentdescription
@node Top
Oben.
@include chapter.texi
`,
  'doc/chapter.texi': '@setfilename old.info\n@node Heat\nHeiß.\n',
};

test('source in a folder is found, its chapters are not, and what it declares is honoured', () => {
  const { stdout, files } = build(SOURCES, 'doc');
  expect(stdout).toMatch(/^kiln: 2 nodes.*\nBuilt 1 manual/);
  expect(JSON.parse(files['_infolio/catalog.json']).manuals).toMatchObject([
    { title: 'Der Ofen', language: 'de-AT' },
  ]);
  for (const part of ['<html lang="de-AT"', '<title>Der Ofen<', 'content="Alles über den Ofen."'])
    expect(files['kiln/index.html']).toContain(part);
  // The addresses under the file's name still work.
  expect(files['manual/Heat.html']).toContain('url=../kiln/Heat.html');
  expect(files['manual/index.html']).toContain('data-manual="kiln"');
});

test('an Info file of the same name goes first, and that is said', () => {
  const { stdout, stderr } = build({ ...SOURCES, 'doc/kiln.info': WHEEL }, 'doc');
  expect(stdout).toContain('Built 1 manual');
  expect(stderr).toContain('doc/manual.texi: was passed over for doc/kiln.info');
});

test('includes are found from the current folder, beside the source and by -I; -D sets flags', () => {
  const files = {
    'doc/m.texi': '@node Top\n@include parts/a.texi\n@include b.texi\n@ifset WET\nWet.\n@end ifset\n',
    'doc/n.texi': '@node Top\n@include ../parts/a.texi\n',
    'parts/a.texi': 'Here.',
    'more/b.texi': 'There.',
  };
  expect(run(files, 'render', 'doc/m.texi', '-I', 'more', '-D', 'WET').stdout).toMatch(
    /Here\.[^]*There\.[^]*Wet\./,
  );
  expect(run(files, 'render', 'doc/n.texi').stdout).toContain('Here.');
});

test('images are found outside the folder, by -I and as SVG; a missing one is counted', () => {
  const names = ['../art/a', 'b', 'c', 'gone'];
  const files = {
    'doc/m.texi': `@node Top\n${names.map((name) => `@image{${name},,,Alt}\n\n`).join('')}`,
    'art/a.png': PNG,
    'more/b.png': PNG,
    'doc/c.svg': SVG,
  };
  const sources = (html) => html.match(/(?<=<img src=")[^";]*/g);
  const { files: site, stderr } = build(files, 'doc/m.texi', '-I', 'more');
  expect(sources(site['m/index.html']).map((url) => url.split('/').pop())).toEqual([
    'a.png',
    'b.png',
    'svg+xml',
  ]);
  expect(stderr).toMatch(/could not find @image file `gone'\n.*1 missing image;/);
  expect(sources(run(files, 'render', 'doc/m.texi', '-I', 'more').stdout)).toEqual([
    '../art/a.png',
    '../more/b.png',
    'data:image/svg+xml',
  ]);
});

describe("texi2any's messages", () => {
  const files = {
    'doc/m.texi': '@node Top\n@warn Damp.\n@include a.texi\n',
    'doc/a.texi': '@node Island\n@ref{Gone}\n',
  };
  const messages = [
    'doc/m.texi:2: warning: Damp.',
    "doc/a.texi:2: @ref reference to nonexistent node `Gone'",
  ];

  test('are all shown, and errors stop a build unless it is forced', () => {
    const stopped = build(files, 'doc/m.texi');
    expect([stopped.status, stopped.files]).toEqual([1, {}]);
    expect(stopped.stderr.split('\n', 3)).toEqual([...messages, expect.stringContaining('--force')]);
    const forced = build(files, 'doc/m.texi', '--force');
    expect([forced.status, forced.stderr.split('\n', 2)]).toEqual([0, messages]);
  });

  test("are among check's problems, once, and its own are placed in the source", () => {
    expect(JSON.parse(run(files, 'check', 'doc', '--json').stdout)).toMatchObject([
      { file: 'doc/m.texi', line: 2, severity: 'warning', kind: 'texinfo' },
      { file: 'doc/a.texi', line: 2, severity: 'error', kind: 'broken-reference' },
      { file: 'doc/a.texi', line: 1, kind: 'unreachable-node' },
    ]);
  });

  test('reach the page under serve, which converts again when an included file changes or arrives', async () => {
    const cwd = writeFolder(files);
    const { catalog, request } = await start(['doc'], { cwd, env });
    expect((await catalog()).manuals[0].messages).toEqual(messages);
    writeFolder({ 'doc/a.texi': '@include b.texi' }, cwd);
    expect((await catalog()).manuals[0].messages[1]).toContain('could not find b.texi');
    writeFolder({ 'doc/b.texi': 'Mended.' }, cwd);
    const [manual] = (await catalog()).manuals;
    expect(manual.messages).toEqual([messages[0]]);
    expect((await request(`/${manual.folder}info/${manual.main}`)).body).toContain('Mended.');
  });
});

test('without texi2any, the message says what to install', () => {
  expect(
    buildSite({ 'm.texi': '@node Top' }, { args: ['m.texi'], env: { PATH: writeFolder() } }),
  ).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/m\.texi.*install GNU Texinfo/),
  });
});

test('declarations are read in any encoding, and not from branches that were not taken', () => {
  const expansion =
    '@ifset A\n@ifset B\n@end ifset\n@settitle No\n@end ifset\n@c @settitle No\n@settitle @code{Größe} @c Why.\n';
  expect(declarationsIn(decodeExpansion(Buffer.from(expansion, 'latin1'))).title).toBe('@asis{Größe}');
  expect(decodeExpansion(Buffer.from('@documentencoding KOI8-R\n\xcf', 'latin1'))).toBe(
    '@documentencoding UTF-8\nо',
  );
});
