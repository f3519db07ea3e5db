import { toJsonSchema } from '@valibot/to-json-schema';
import { join } from 'node:path';
import { format } from 'prettier';
import { expect, test } from 'vitest';
import { readConfig } from '../../src/cli/config/read-config.ts';
import { CONFIG } from '../../src/cli/config/schema.ts';
import { onlyManualOf } from '../../src/library/hosted/catalog.ts';
import { buildSite, infolio, PNG, readFolder, writeFolder } from '../support/files.js';
import { heading, makeInfo } from '../support/info.js';
import { start } from './serving.ts';

const MANUAL = makeInfo([{ name: 'Top' }, { name: 'Two words' }], {
  preamble: 'Copyright © 2001 The <Kiln> Club.\n',
});
const SETTINGS = {
  inputs: ['m.info'],
  output: 'site',
  url: 'https://a.example/2.0',
  title: 'Clay <b>',
  logo: 'logo.png',
  accent: '#a32d2a',
  styleSheet: 'more.css',
  links: [{ label: '<PDF>', url: 'm.pdf' }],
  footer: '<script>$& Write to a@b.example (or https://b.example/c).',
  versions: [
    { label: 'Two', url: '../2.0' },
    { label: 'Deutsch', url: 'https://b.example/', manual: 'm-de' },
    { label: 'By texi2any', url: 'https://c.example/html_node', flat: true },
  ],
  manuals: { m: { title: 'Own title', language: 'pt_BR' } },
};

const configOf = (saved) => readConfig(join(writeFolder({ 'c.json': saved }), 'c.json'));

function project(settings = SETTINGS) {
  const files = { 'm.info': MANUAL, 'logo.png': PNG, 'more.css': 'h1 { color: red }' };
  return writeFolder({ ...files, 'infolio.config.json': JSON.stringify(settings) });
}

test('build needs no arguments, and every page shows what is configured, as text', () => {
  const cwd = project();
  expect(infolio(['build'], { cwd })).toMatchObject({ status: 0, stderr: '' });
  const files = readFolder(join(cwd, 'site'));
  const page = files['m/Two-words.html'];
  for (const part of [
    '<html lang="pt-BR"',
    '<title>Two words – Own title</title>',
    '<span>Clay &lt;b&gt;</span>',
    '<a href="../m.pdf" rel="external">&lt;PDF&gt;</a>',
    '<p>&lt;script&gt;$&amp; Write to <a href="mailto:a@b.example" rel="external">a@b.example</a> (or <a href="https://b.example/c"',
    '<meta name="theme-color" content="#a32d2a">',
    '<meta property="og:site_name" content="Clay &#60;b&#62;"><meta property="og:title" content="Two words">',
    '<meta property="og:url" content="https://a.example/2.0/m/Two-words.html"><meta property="og:image" content="https://a.example/2.0/_infolio/site/',
    'href="https://c.example/html_node/Two-words.html"',
    'href="../../2.0/m/Two-words.html" rel="external" aria-current="true"',
    'href="https://b.example/m-de/Two-words.html"',
    "style-src 'self';",
  ])
    expect(page).toContain(part);
  const linked = (pattern) => Array.from(page.matchAll(pattern), ([, path]) => files[path]);
  expect(linked(/stylesheet" href="\.\.\/([^"]*)/g).slice(-2)).toEqual([
    expect.stringContaining('--accent:#a32d2a'),
    'h1 { color: red }',
  ]);
  expect(linked(/(?:icon" href|img src)="\.\.\/([^"]*)/g)).toEqual([String(PNG), String(PNG)]);
  expect(linked(/href="\.\.\/([^"]*)" rel="external license"/g)[0]).toContain('Copyright © 2001 The ');
});

test('with one manual the site has its title, and the logo leads to its Top', () => {
  const { files } = buildSite({
    'm.info': makeInfo([{ name: 'Top', text: heading('The Kiln') }, { name: 'A' }]),
  });
  const [header] = /<header.*<\/header>/.exec(files['m/A.html']);
  expect(header).toMatch(/<a class="site-title" href="..\/index.html">.*<span>The Kiln<\/span>/);
  expect(header).not.toMatch(/Infolio|manual-title/);
});

test("the canonical link and the sitemap have texi2any's name for a page, where that file is written", () => {
  const manual = makeInfo([{ name: 'Top' }, { name: 'Index' }]);
  const { files } = buildSite({ 'm.info': manual }, { args: ['.', '--url', 'https://a.example/'] });
  const url = `https://a.example/m/${'m/Index.html' in files ? 'Index' : 'Index.2'}.html`;
  expect(files['m/Index.2.html']).toContain(`<link rel="canonical" href="${url}">`);
  expect(files['sitemap.xml']).toContain(`<loc>${url}</loc>`);
});

test('the tables that texi2any would read are read unasked, and the nearest counts', () => {
  const text = ['near', 'far', 'given'].map((name) => `*note (${name})A::.`).join('\n');
  const tools = writeFolder({
    'bin/texi2any': '',
    'share/texinfo/htmlxref.cnf':
      'faulty line\nnear node https://wrong.example/\nfar node https://far.example/\nunused node https://unused.example/',
  });
  const files = {
    'm.info': makeInfo([{ name: 'Top', text }]),
    'htmlxref.cnf': 'near mono https://near.example/a.html\ngiven node https://wrong.example/',
    'own.cnf': 'given node https://given.example/',
  };
  const [args, env] = [['m.info', '--htmlxref', 'own.cnf'], { PATH: join(tools, 'bin') }];
  const site = buildSite(files, { args, env }).files;
  expect(site['m/index.html'].match(/https:\/\/\w+\.example[^"]*/g)).toEqual([
    'https://near.example/a.html#A',
    'https://far.example/A.html#A',
    'https://given.example/A.html#A',
  ]);
  expect(site['_infolio/catalog.json']).not.toContain('unused');
  expect(infolio(['check', ...args], { cwd: writeFolder(files), env }).stdout).toBe('');
});

test('flags override it, and its paths are relative to it', () => {
  const [folder, site] = [project(), writeFolder()];
  infolio(['build', '--config', join(folder, 'infolio.config.json'), '-o', site, '--title', 'Other']);
  expect(JSON.parse(readFolder(site)['_infolio/catalog.json'])).toMatchObject({
    title: 'Other',
    footer: SETTINGS.footer,
  });
});

test('serve reads it, follows it, and outlives a mistake in it', async () => {
  const cwd = project();
  const { catalog, request } = await start([], { cwd });
  const { logo, manuals } = await catalog();
  expect(manuals).toMatchObject([{ title: 'Own title' }, { name: 'infolio' }]);
  expect(onlyManualOf(await catalog())).toEqual(manuals[0]);
  expect((await request(`/${logo}`)).status).toBe(200);
  expect((await request('/m/_copying.html')).body).toContain('Club.');
  expect((await request('/m/')).body).toMatch(/stylesheet" href="\/_infolio\/site\//);
  writeFolder({ 'infolio.config.json': '{"titel": "A"}' }, cwd);
  expect(await catalog()).toMatchObject({
    title: SETTINGS.title,
    messages: [expect.stringContaining('“titel”')],
  });
  writeFolder({ 'infolio.config.json': '{"title": "A", "inputs": ["."]}' }, cwd);
  expect((await catalog()).title).toBe('A');
});

test.each([
  ['{"tittle": "A"}', 'unknown key “tittle”; the nearest is “title”'],
  [
    '{"links": [{"label": "A", "url": "a", "lable": "B"}]}',
    'unknown key “links.0.lable”; the nearest is “label”',
  ],
  ['{"manuals": {"m": {"langauge": "de"}}}', 'unknown key “manuals.m.langauge”; the nearest is “language”'],
  ['{"links": [{"label": "A"}]}', '“links.0.url” is missing'],
  ['{"links": [{"label": "A", "url": " javascript:a()"}]}', '“links.0.url” must be an http'],
  ['{"accent": "red;}"}', '“accent” must be a colour'],
  ['{"inputs": "doc"}', '“inputs” must be a list'],
  ['{"manuals": {"m": "A"}}', '“manuals.m” must be an object'],
  ['3', 'must hold an object'],
  ['', 'is not JSON: value expected'],
])('%s is refused', async (text, message) => {
  await expect(configOf(text)).rejects.toThrow(`c.json:1: ${message}`);
});

test.each([
  ['{\n"title": "A"\n"flat": true\n}', 'c.json:3: is not JSON: comma expected'],
  ['{\n"title": "A",\n\n"tittle": "B"\n}', 'c.json:4: unknown key'],
  ['{"links": [\n{"label": "A", "url": "a"},\n{"label": "B"}\n]}', 'c.json:3: “links.1.url” is missing'],
])('a mistake has its line: %j', async (text, message) => {
  await expect(configOf(text)).rejects.toThrow(message);
});

const TITLED = '{"title": "Größe"}';
test.each([
  ['Latin-1', Buffer.from(TITLED, 'latin1')],
  ['UTF-8 and a byte-order mark', `\ufeff${TITLED}`],
  ['UTF-16', Buffer.from(`\ufeff${TITLED}`, 'utf16le')],
  ['UTF-16 and no mark', Buffer.from(TITLED, 'utf16le').swap16()],
  ['comments and a trailing comma', '// The site.\n{ /* Its name. */ "title": "Größe",\n}'],
])('it may be saved with %s', async (_, saved) => {
  expect((await configOf(saved)).title).toBe('Größe');
});

test('a configured file or manual that is not there is named', () => {
  const build = (settings) => infolio(['build'], { cwd: project({ ...SETTINGS, ...settings }) }).stderr;
  expect(build({ icon: 'gone.svg' })).toBe('infolio: gone.svg: the configured “icon” is not there\n');
  expect(build({ manuals: { mm: {} } })).toContain('“mm”, which was not found; the nearest is “m”');
});

test('the JSON Schema says what the command checks', async () => {
  const text = await format(JSON.stringify(toJsonSchema(CONFIG)), { parser: 'json', printWidth: 110 });
  await expect(text).toMatchFileSnapshot('../../docs/config.schema.json');
});
