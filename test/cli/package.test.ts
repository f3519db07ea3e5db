import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { writeFolder } from '../support/files.js';
import { WHEEL } from '../support/pottery.js';
import { serve } from '../support/servers.js';

const PROGRAM = `
import { formatInfoUri, InfoError, openManual, parseInfoUri, type InfoManual, type NodeTree } from 'infolio';

const manual: InfoManual = await openManual('wheel.info');
const tree: NodeTree = manual.tree('pedal');
const code = await manual.html('Brake').catch((error) => error instanceof InfoError && error.code);
console.log(manual.title, manual.nodes.join(), tree.title, code, formatInfoUri(parseInfoUri('(wheel)A b')!));
// @ts-expect-error A node's name is a string.
void (() => manual.tree(1));
`;

let project;
const run = (program, ...args) =>
  execFileSync(program, args, { cwd: project, encoding: 'utf8', stdio: 'pipe' });

beforeAll(() => {
  project = writeFolder({ 'package.json': '{"type":"module"}', 'wheel.info': WHEEL, 'main.ts': PROGRAM });
  // Packing would build again, under the feet of the other tests.
  const { scripts, ...manifest } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(scripts.prepare).toContain('build');
  const copy = writeFolder({ 'package.json': JSON.stringify(manifest) });
  for (const path of [...manifest.files, 'README.md', 'LICENSE'])
    cpSync(path, join(copy, path), { recursive: true });
  run('npm', 'install', '--offline', '--no-audit', `./${run('npm', 'pack', '--silent', copy).trim()}`);
}, 120_000);

test('the installed command renders, checks, builds and serves', async () => {
  const command = join(project, 'node_modules/.bin/infolio');
  expect(run(command, 'render', 'wheel.info', 'Pedal')).toContain('Press gently');
  expect(run(command, 'check', 'wheel.info', '--json')).toBe('[]\n');
  run(command, 'build', 'wheel.info', '-o', 'site');
  expect(existsSync(join(project, 'site/wheel/Pedal.html'))).toBe(true);

  const { url, stop } = await serve([], { command: [command] });
  onTestFinished(() => void stop());
  expect((await (await fetch(`${url}_infolio/catalog.json`)).json()).manuals[0].title).toBe(
    'Infolio User Guide',
  );
});

test('a TypeScript program can import the library', () => {
  const tsc = resolve('node_modules/.bin/tsc');
  run(
    tsc,
    'main.ts',
    '--strict',
    '--target',
    'es2022',
    '--module',
    'esnext',
    '--moduleResolution',
    'bundler',
    '--noEmit',
  );
  run(tsc, 'main.ts', '--strict', '--target', 'es2022', '--module', 'nodenext');
  expect(run(process.execPath, 'main.js')).toBe('The Wheel Top,Pedal Pedal no-node info:wheel#A%20b\n');
});

test('the tarball holds what its README and its docs link to', () => {
  const installed = join(project, 'node_modules/infolio');
  const pages = readdirSync(join(installed, 'docs')).filter((name) => name.endsWith('.md'));
  for (const page of ['README.md', ...pages.map((name) => `docs/${name}`)]) {
    const links = readFileSync(join(installed, page), 'utf8').match(/(?<=\]\()(?!https?:|#)[^)#]+/g) ?? [];
    expect(
      links.filter((path) => !existsSync(join(installed, dirname(page), path))),
      page,
    ).toEqual([]);
  }
});
