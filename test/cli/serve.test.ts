import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { chmodSync, readFileSync } from 'node:fs';
import { infoFolders } from '../../src/cli/serve/info-path.ts';
import { infolio, PNG, writeFolder } from '../support/files.js';
import { image, makeInfo, splitInfo } from '../support/info.js';
import { potteryFiles, WHEEL } from '../support/pottery.js';
import { start } from './serving.ts';

test("with no arguments it serves the guide and INFOPATH's manuals on loopback", async () => {
  const { url, catalog } = await start([], { env: { INFOPATH: writeFolder(potteryFiles()) } });
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  expect((await catalog()).manuals.slice(0, 3).map(({ name }) => name)).toEqual([
    'infolio',
    'pottery',
    'wheel',
  ]);
});

test('a browser may keep the app’s hashed files, but no others', async () => {
  const { url } = await start([writeFolder(potteryFiles())]);
  const [script] = /_infolio\/app\/[^"]+\.js/.exec(await (await fetch(url)).text());
  const headersOf = async (path) => Object.fromEntries((await fetch(url + path)).headers);
  expect(await headersOf(script)).toMatchObject({
    'content-type': 'text/javascript; charset=utf-8',
    'cache-control': 'max-age=31536000, immutable',
  });
  for (const path of ['', '_infolio/catalog.json', '_infolio/icon.svg'])
    expect(await headersOf(path)).toMatchObject({ 'cache-control': 'no-cache' });
});

test('foreign Host headers are refused', async () => {
  const { request } = await start([writeFolder(potteryFiles())]);
  const statuses = await Promise.all(
    ['a.example', '127.0.0.1.a.example', 'localhost:1'].map(
      async (host) => (await request('/', { host })).status,
    ),
  );
  expect(statuses).toEqual([403, 403, 200]);
});

test('no src, subfile name or address reaches another file', async () => {
  const sources = ['ok.png', '../outside.png', 'secret1', 'secret.png'];
  const manual = makeInfo([{ name: 'Top', text: sources.map((src) => image(`src="${src}"`)).join('\n') }]);
  const folder = writeFolder({
    'outside.png': PNG,
    'doc/m.info': `${manual}\x1f\nIndirect:\nsecret1: 0\n../other.info-1: 0\nother.info: 0\n`,
    'doc/ok.png': PNG,
    'doc/unnamed.png': PNG,
    'doc/secret1': 'SECRET',
    'doc/secret.png': 'SECRET',
    'doc/other.info': WHEEL,
    'other.info-1': WHEEL,
  });
  const { request, catalog, compiled } = await start([join(folder, 'doc/m.info')]);
  const base = `/${(await catalog()).manuals[0].folder}`;
  const images = await compiled('images');
  expect(images.map(([src]) => src)).toEqual(['ok.png']);
  expect((await request(base + images[0][1].url)).status).toBe(200);

  const names = [
    'secret1',
    'other.info',
    'other.info-1',
    'unnamed.png',
    '../outside.png',
    '%2e%2e%2foutside.png',
    '../../../package.json',
  ];
  for (const path of [base, '/_infolio/', '/_infolio/app/../../'].flatMap((prefix) =>
    names.map((name) => prefix + name),
  )) {
    expect([path, (await request(path)).status]).toEqual([path, 404]);
  }
});

test('a manual that is found twice is marked as a copy, and another edition is not', async () => {
  const folders = [WHEEL, WHEEL, `Second edition.\n${WHEEL}`].map((text) =>
    writeFolder({ 'wheel.info': text }),
  );
  const { catalog } = await start(folders);
  expect((await catalog()).manuals.slice(0, 3).map(({ isCopy }) => !!isCopy)).toEqual([false, true, false]);
});

test('a rebuilt or added manual is picked up', async () => {
  const folder = writeFolder(potteryFiles());
  const { catalog } = await start([folder]);
  const before = (await catalog()).manuals;
  writeFolder({ ...potteryFiles({ edition: 'second' }), 'zinc.info': WHEEL }, folder);
  const after = (await catalog()).manuals;
  expect(after.map(({ name }) => name)).toEqual(['pottery', 'wheel', 'zinc', 'infolio']);
  expect(after[0].manifest).not.toBe(before[0].manifest);
});

test('a subfile that arrives or changes, and an image that does, give the manual a new manifest', async () => {
  const parts = splitInfo(
    makeInfo([
      { name: 'Top', text: image('src="a.png"') },
      { name: 'Late', text: 'First.' },
    ]),
  );
  const { 'm.info-2': late, ...early } = parts;
  const folder = writeFolder(early);
  const { catalog, compiled } = await start([folder]);
  const manifests = new Set();
  const read = async (kind) => {
    const content = JSON.stringify(await compiled(kind));
    manifests.add((await catalog()).manuals[0].manifest);
    return content;
  };
  expect(await read('names')).toContain('missing-subfile');
  writeFolder({ 'm.info-2': late }, folder);
  expect(await read('nodes')).toContain('First.');
  writeFolder({ 'm.info-2': late.replace('First', 'Other') }, folder);
  expect(await read('nodes')).toContain('Other.');
  await read('images');
  writeFolder({ 'a.png': PNG }, folder);
  const images = await read('images');
  expect(images).toContain('a.png');
  writeFolder({ 'a.png': Buffer.concat([PNG, Buffer.from('more')]) }, folder);
  expect(await read('images')).not.toBe(images);
  expect(manifests.size).toBe(5);
  await read('images');
  expect(manifests.size).toBe(5);
});

test("the manuals beside the programs on PATH come where INFOPATH says, or else after INFOPATH's", () => {
  const root = writeFolder({ 'prefix/share/info/dir': '', 'own/dir': '' });
  const [PATH, beside, own] = ['prefix/bin', 'prefix/share/info', 'own'].map((path) => join(root, path));
  expect(infoFolders({ PATH, INFOPATH: `PATH:${own}` }).slice(0, 2)).toEqual([beside, own]);
  expect(infoFolders({ PATH, INFOPATH: own }).slice(0, 2)).toEqual([own, beside]);
  expect(infoFolders({ PATH })[0]).toBe(beside);
});

test('--open starts a browser at the node', async () => {
  const script = '#!/bin/sh\necho "$@" > "$(dirname "$0")/opened"\n';
  const tools = writeFolder({ 'xdg-open': script, open: script });
  for (const name of ['xdg-open', 'open']) chmodSync(join(tools, name), 0o755);
  const { url } = await start([writeFolder(potteryFiles()), '--open', 'info:pottery#Glaze'], {
    env: { PATH: `${tools}:${process.env.PATH}` },
  });
  await vi.waitFor(
    () => expect(readFileSync(join(tools, 'opened'), 'utf8')).toContain(`${url}?info:pottery#Glaze`),
    { timeout: 20_000 },
  );
});

test('it says why it cannot start', async () => {
  const folder = writeFolder(potteryFiles());
  const { url } = await start([folder]);
  expect(infolio(['serve', folder, '--port', new URL(url).port])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('the port is in use'),
  });
  expect(infolio(['serve', 'absent.info'])).toMatchObject({
    status: 1,
    stderr: 'infolio: absent.info: there is no such file or folder\n',
  });
});
