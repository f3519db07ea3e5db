import { spawnSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { browserPath } from '../support/browsers.js';
import { buildSite, infolio, PNG, writeFolder } from '../support/files.js';
import { WHEEL } from '../support/pottery.js';
import { start } from './serving.ts';

const build = (files, ...args) => buildSite(files, { args });
const run = (files, ...args) => infolio(args, { cwd: writeFolder(files) });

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
  const { files: site, stderr } = build(files, 'doc/m.texi', '-I', 'none:more');
  expect(sources(site['m/index.html']).map((url) => url.split('/').pop())).toEqual([
    expect.stringMatching(/^a-\w+.png$/),
    expect.stringMatching(/^b-\w+.png$/),
    'svg+xml',
  ]);
  expect(stderr).toMatch(/m.texi:8: warning: could not find @image file `gone'\n.*1 missing image;/);
  expect(sources(run(files, 'render', 'doc/m.texi', '-I', 'more').stdout)).toEqual([
    '../art/a.png',
    '../more/b.png',
    'data:image/svg+xml',
  ]);
});

describe("texi2any's messages", () => {
  const files = {
    'doc/m.texi': '@node Top, (dir)\n@inforef{A,,emacs}\n@include a.texi\n',
    'doc/a.texi': '@node Island\n@ref{Gone}\n',
  };
  const messages = [
    expect.stringMatching(/^doc\/m.texi:2: warning: @inforef is obsolete/),
    "doc/a.texi:2: @ref reference to nonexistent node `Gone'",
    "doc/a.texi:1: warning: node `Island' unreferenced",
  ];

  test('are all shown, and errors stop a build unless it is forced', () => {
    const stopped = build(files, 'doc/m.texi');
    expect([stopped.status, stopped.files]).toEqual([1, {}]);
    expect(stopped.stderr.split('\n', 4)).toEqual([...messages, expect.stringContaining('--force')]);
    const forced = build(files, 'doc/m.texi', '--force');
    expect([forced.status, forced.stderr.split('\n', 3)]).toEqual([0, messages]);
  });

  test("are among check's problems, once, and its own are placed in the source", () => {
    expect(JSON.parse(run(files, 'check', 'doc', '--json').stdout)).toMatchObject([
      { file: 'doc/m.texi', line: 2, severity: 'warning', kind: 'texinfo' },
      { file: 'doc/a.texi', line: 2, severity: 'error', kind: 'broken-reference' },
      { file: 'doc/a.texi', line: 1, kind: 'texinfo', message: expect.stringContaining('unreferenced') },
      { file: 'doc/a.texi', line: 1, kind: 'unreachable-node' },
    ]);
  });

  test('reach the page under serve, which converts again when an included file changes or arrives', async () => {
    const cwd = writeFolder(files);
    const { catalog, compiled } = await start(['doc'], { cwd });
    expect((await catalog()).manuals[0].messages).toEqual(messages);
    writeFolder({ 'doc/a.texi': '@include b.texi' }, cwd);
    expect((await catalog()).manuals[0].messages[1]).toContain('could not find b.texi');
    writeFolder({ 'doc/b.texi': 'Mended.' }, cwd);
    const [manual] = (await catalog()).manuals;
    expect(manual.messages).toEqual([messages[0]]);
    expect(JSON.stringify(await compiled('nodes'))).toContain('Mended.');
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

test('source that is only found in a folder fails no other manual', () => {
  const files = { 'wheel.info': WHEEL, 'm.texi': '@node Top\n@include version.texi\n' };
  for (const env of [process.env, { PATH: writeFolder() }])
    expect(buildSite(files, { env })).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('m.texi: '),
    });
  expect(build(files, 'wheel.info', 'm.texi').status).toBe(1);
  expect(build({ 'm.texi': files['m.texi'] }, '.').status).toBe(1);
});

test.each([
  ['kill -KILL $$', 'texi2any was stopped by SIGKILL'],
  ['exit 137', 'texi2any failed with status 137'],
])('what texi2any wrote before “%s” is not published', (ending, message) => {
  const tools = writeFolder({ texi2any: `#!/bin/sh\n'${browserPath('texinfo')}' "$@"\n${ending}\n` });
  chmodSync(join(tools, 'texi2any'), 0o755);
  const env = { ...process.env, PATH: `${tools}:${process.env.PATH}` };
  const { status, stderr, files } = buildSite(
    { 'm.texi': '@node Top\nA.\n' },
    { args: ['.', '--force'], env },
  );
  expect([status, files]).toEqual([1, {}]);
  expect(stderr).toContain(`m.texi: ${message}`);
});

test.each([
  [' \n', 'is empty'],
  [Buffer.from('\ufeff@node Top\n', 'utf16le'), 'seems to be UTF-16'],
  ['Only words.\n', 'has no @node line'],
])('source that is no manual says why: %#', (content, message) => {
  expect(run({ 'm.texi': content }, 'render', 'm.texi')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`m.texi: ${message}`),
  });
});

test('of two files with one name, the right one is blamed', () => {
  const files = {
    'm.texi': '@node Top\n@include a/x.texi\n@include b/x.texi\n',
    'a/x.texi': 'Fine.\n@first{}\n@both{}\n',
    'b/x.texi': '@ref{Gone}\nFine.\n@both{}\n',
  };
  const problems = JSON.parse(run(files, 'check', 'm.texi', '--json').stdout);
  const placesOf = (word) =>
    problems.filter(({ message }) => message.includes(word)).map(({ file, line }) => `${file}:${line}`);
  expect(['Gone', 'first', 'both'].map(placesOf)).toEqual([
    ['b/x.texi:1'],
    ['a/x.texi:2'],
    ['a/x.texi:3', 'b/x.texi:3'],
  ]);
});

test('what is left out is listed by check, counted by build, and fails --strict', () => {
  const files = { 'm.texi': '@node Top\nA.\n@html\n<script>a()</script>\n<img src="m.texi">\n@end html\n' };
  expect(JSON.parse(run(files, 'check', 'm.texi', '--json').stdout)).toMatchObject([
    { line: 4, severity: 'error', kind: 'left-out' },
    { line: 5, severity: 'error', kind: 'missing-image' },
  ]);
  expect(build(files, 'm.texi')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('1 missing image, 1 omitted HTML item;'),
  });
  expect(build({ 'm.texi': files['m.texi'].replace(/<img.*/, '') }, 'm.texi', '--strict')).toMatchObject({
    status: 1,
    files: {},
  });
});

test("pages and the single file have texi2any's ids, formulas and images", () => {
  const sample = resolve('test/fixtures/texinfo/sample.texi');
  const idsIn = (html) => Array.from(html.matchAll(/ id=["']([^"']+)/g), ([, id]) => id);
  const made = spawnSync('texi2any', ['--html', '--no-split', '--force', '-o', '-', sample], {
    encoding: 'utf8',
  });
  // Top's heading has no id, and a part has no line in the contents.
  const wanted = idsIn(made.stdout).filter((id) => !['Kilns', 'toc-Basics'].includes(id));
  expect(wanted).toContain('index-web_002donly');
  const site = build({}, sample).files;
  const [single] = Object.values(build({}, sample, '--single-file').files);
  for (const html of [
    Object.values(site)
      .filter((text) => text.includes('<main'))
      .join(''),
    single,
  ]) {
    expect(wanted.filter((id) => !idsIn(html).includes(id))).toEqual([]);
    expect(html).toMatch(/<mfrac>[^]*<img [^>]*alt="Raw"/);
  }
  expect(idsIn(single)).toEqual([...new Set(idsIn(single))]);
  expect(site['sample/Wait-_2026.html']).toContain('url=Wait-_002e_002e_002e.html');
  expect(site['sample/web-place.html']).toContain('url=Blocks.html#web-place');
  const [, page, id] = /href="(Blocks.html)#([^"]+)">cone</.exec(site['sample/Index.2.html']);
  expect(idsIn(site[`sample/${page}`])).toContain(id);
});

test("an image's text version is shown, but raw HTML cannot publish a text file", () => {
  const files = {
    'm.texi': '@node Top\n@image{plan}\n\n@html\n<img src="notes.txt">\n@end html\n',
    'plan.txt': '+--+\n|\\"|\n',
    'notes.txt': 'Private words.',
  };
  const { stdout } = run(files, 'render', 'm.texi');
  expect(stdout).toContain('+--+\n|\\&quot;|<');
  expect(stdout).not.toContain('Private');
});
