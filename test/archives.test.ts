import { zipSync } from 'fflate';
import { packTar } from 'modern-tar';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { InfoError } from '../src/format/errors.ts';
import { importFiles } from '../src/library/imported/import-files.ts';
import { fixture, PNG } from './support/files.js';
import { image, makeInfo, splitInfo } from './support/info.js';

const INFO = makeInfo([{ name: 'Top', text: image('src="figs/é.png"') }, { name: 'Kiln' }]);
const MANUAL = { 'm.info': Buffer.from(INFO), 'figs/é.png': PNG };
const WHOLE = [['m.info', 'figs/é.png']];

/** For each manual its files, and for each fault its message. */
async function imported(files) {
  const picked = Object.entries(files).map(([path, content]) => ({
    path,
    content: new Blob([content as string]),
  }));
  const results = [];
  for await (const result of importFiles(picked, () => undefined))
    results.push(result instanceof InfoError ? result.message : [...result.files.keys()]);
  return results;
}

/** A string is the target of a link. */
async function tarOf(files) {
  const entries = Object.entries(files).map(([name, body]: [string, Buffer | string]) =>
    typeof body === 'string'
      ? { header: { name, size: 0, type: 'symlink' as const, linkname: body } }
      : { header: { name, size: body.length }, body },
  );
  return Buffer.from(await packTar(entries));
}

/** `change` gets each member's name and its two headers from the field for flags on; the method follows that. */
function zipOf(files, change = undefined) {
  const zip = Buffer.from(zipSync(files, { level: 0 }));
  for (const name of Object.keys(files))
    for (const fields of [zip.indexOf(name) - 24, zip.lastIndexOf(name) - 38])
      change?.(name, zip.subarray(fields));
  return zip;
}

function debOf(members) {
  const parts = Object.entries(members).flatMap(([name, body]: [string, Buffer]) => [
    Buffer.from(`${name.padEnd(48)}${String(body.length).padEnd(10)}\`\n`),
    body,
    Buffer.from('\n'.repeat(body.length % 2)),
  ]);
  return Buffer.concat([Buffer.from('!<arch>\n'), ...parts]);
}

describe('zip', () => {
  const manual = { ...MANUAL, 'm.info': gzipSync(INFO) };

  test('UTF-8 names need no flag', async () => {
    expect(await imported({ 'a.zip': zipOf(manual, (_, fields) => fields.writeUInt16LE(0)) })).toEqual(WHOLE);
  });

  test('an unknown method fails only its own member', async () => {
    const withMethod = (odd) => (name, fields) => name === odd && fields.writeUInt16LE(98, 2);
    const files = { ...manual, README: Buffer.from('Words.') };
    expect(await imported({ 'a.zip': zipOf(files, withMethod('README')) })).toEqual(WHOLE);
    expect(await imported({ 'a.zip': zipOf(files, withMethod('m.info')) })).toEqual([
      expect.stringMatching(/^a\.zip\/m\.info: is packed with zip method 98/),
    ]);
  });

  test('an encrypted one says so', async () => {
    expect(await imported({ 'a.zip': zipOf(manual, (_, fields) => (fields[0] |= 1)) })).toEqual([
      expect.stringMatching(/^a\.zip: is encrypted/),
    ]);
  });

  test('a changed byte is noticed, in a manual and in an image', async () => {
    const changedAt = (text) => {
      const zip = zipOf(MANUAL);
      zip[zip.indexOf(text)] ^= 1;
      return imported({ 'a.zip': zip });
    };
    expect(await changedAt('Kiln')).toEqual(['a.zip/m.info: is damaged in the archive']);
    expect(await changedAt('IDAT')).toEqual([['m.info'], 'a.zip/figs/é.png: is damaged in the archive']);
  });

  test('a member cannot outgrow the size it states', async () => {
    const zip = Buffer.from(zipSync({ 'm.info': Buffer.from(INFO.padEnd(1 << 20)) }));
    for (const at of [22, zip.indexOf('PK\x01\x02') + 24]) zip.writeUInt32LE(10, at);
    expect(await imported({ 'a.zip': zip })).toEqual(['a.zip/m.info: is damaged in the archive']);
  });

  test('links are followed', async () => {
    const figs = [Buffer.from('doc'), { os: 3, attrs: 0o120777 << 16 }];
    const zip = zipSync({ 'm.info': MANUAL['m.info'], 'doc/é.png': PNG, figs } as never);
    expect(await imported({ 'a.zip': zip })).toEqual(WHOLE);
  });
});

describe('tar', () => {
  test.each([
    ['a folder', { 'info/figs': '../doc' }],
    ['a link to a folder', { 'info/figs': 'alias', 'info/alias': '/doc' }],
    ['a file', { 'info/figs/é.png': '../../doc/é.png' }],
  ])('an image behind a link to %s', async (_, links) => {
    const tar = await tarOf({ './info/m.info': MANUAL['m.info'], './doc/é.png': PNG, ...links });
    expect(await imported({ 'a.tgz': gzipSync(tar) })).toEqual(WHOLE);
  });

  test('a loop of links leads nowhere', async () => {
    const tar = await tarOf({ 'm.info': MANUAL['m.info'], figs: 'figs/figs', a: 'b', b: 'a' });
    expect(await imported({ 'a.tar': tar })).toEqual([['m.info']]);
  });

  test('end blocks may be missing, but not the end of a file', async () => {
    const tar = await tarOf(MANUAL);
    for (const cut of [512, 1024]) expect(await imported({ 'a.tar': tar.subarray(0, -cut) })).toEqual(WHOLE);
    for (const cut of [1500, 1536])
      expect(await imported({ 'a.tar': tar.subarray(0, -cut) })).toEqual([
        'a.tar: the archive is damaged or cut short',
      ]);
  });

  test('the v7 format', async () => {
    expect(await imported({ 'a.tar.gz': fixture('v7.tar.gz') })).toEqual([['doc.info']]);
  });
});

describe('a Debian package', () => {
  const start = { 'debian-binary': Buffer.from('2.0\n'), 'control.tar.gz': Buffer.from('odd') };

  test('is opened, with its data compressed or not', async () => {
    const tar = await tarOf(MANUAL);
    expect(await imported({ 'a.deb': debOf({ ...start, 'data.tar': tar }) })).toEqual(WHOLE);
    expect(await imported({ 'a.deb': debOf({ ...start, 'data.tar.gz': gzipSync(tar) }) })).toEqual(WHOLE);
  });

  test('says if it is cut short or holds no manual', async () => {
    const deb = debOf({ ...start, 'data.tar': await tarOf({ README: Buffer.from('Words.') }) });
    expect(await imported({ 'a.deb': deb })).toEqual(['a.deb: holds no Info manual']);
    expect(await imported({ 'a.deb': deb.subarray(0, -9) })).toEqual([
      'a.deb: the archive is damaged or cut short',
    ]);
  });
});

describe('a split manual', () => {
  const files = splitInfo(INFO);

  test('whose main file came alone says to bring all its parts', async () => {
    expect(await imported({ 'm.info': files['m.info'] })).toEqual([
      expect.stringMatching(/^m\.info-1: this subfile of m\.info is missing; choose or drop all the parts/),
    ]);
  });

  test('with DOS names opens without complaints about its parts', async () => {
    const dos = { 'm.i1': files['m.info-1'], 'm.i2': files['m.info-2'], 'm.info': files['m.info'] };
    expect(await imported(dos)).toEqual([['m.info', 'm.i1', 'm.i2']]);
  });
});
