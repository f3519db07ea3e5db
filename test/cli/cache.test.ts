import { execFile } from 'node:child_process';
import { readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterEach, expect, test, vi } from 'vitest';
import { trimCache } from '../../src/cli/cache/packs.ts';
import { infolio, writeFolder } from '../support/files.js';
import { WHEEL } from '../support/pottery.js';
import { CLI } from '../support/servers.js';

const PEDAL = 'info:wheel#Pedal\n  Pedal\n  Press gently to centre the lump.\n';

function setUp(home = writeFolder()) {
  const cwd = writeFolder({ 'wheel.info': WHEEL });
  const options = { cwd, env: { ...process.env, XDG_CACHE_HOME: home } };
  const search = (query = 'pedal') => {
    const { status, stdout } = infolio(['search', query, 'wheel.info'], options);
    expect(status).toBe(0);
    return stdout;
  };
  const packs = () => readdirSync(join(home, 'infolio')).map((name) => join(home, 'infolio', name));
  return { cwd, options, search, packs };
}

afterEach(() => void vi.unstubAllEnvs());

test('a second search uses what the first compiled, until the file changes', () => {
  const { cwd, search, packs } = setUp();
  expect(search()).toBe(PEDAL);
  const { ino } = statSync(packs()[0]);
  expect(search()).toBe(PEDAL);
  expect(packs().map((path) => statSync(path).ino)).toEqual([ino]);
  writeFileSync(join(cwd, 'wheel.info'), WHEEL.replace('lump', 'ball'));
  expect(search()).toBe(PEDAL.replace('lump', 'ball'));
});

test.each([
  ['is empty', () => Buffer.alloc(0)],
  ['is cut short', (bytes) => bytes.subarray(0, bytes.length - 600)],
  ['has a wrong header', (bytes) => bytes.fill('7', 40, 44)],
  ['has wrong content', (bytes) => bytes.fill(7, bytes.indexOf('}}') + 2)],
])('a cache file that %s is made again', (_, damage) => {
  const { search, packs } = setUp();
  search();
  const damaged = damage(readFileSync(packs()[0]));
  writeFileSync(packs()[0], damaged);
  expect(search()).toBe(PEDAL);
  expect(readFileSync(packs()[0]).equals(damaged)).toBe(false);
});

test('a cache that cannot be written costs only time', () => {
  expect(setUp(join(writeFolder({ file: '' }), 'file')).search()).toBe(PEDAL);
});

test('several processes may fill it at once', async () => {
  const { options, packs } = setUp();
  const run = () => promisify(execFile)(process.execPath, [CLI, 'search', 'pedal', 'wheel.info'], options);
  expect((await Promise.all([run(), run(), run()])).map(({ stdout }) => stdout)).toEqual([
    PEDAL,
    PEDAL,
    PEDAL,
  ]);
  expect(packs()).toHaveLength(1);
});

test('past its bound it drops what was used longest ago, and only its own files', async () => {
  const names = ['notes.txt', 'old.pack', 'killed.pack.1-2', 'new.pack', 'newest.pack'];
  const home = writeFolder(Object.fromEntries(names.map((name) => [`infolio/${name}`, '0123456789'])));
  names.forEach((name, at) => utimesSync(join(home, 'infolio', name), at, at));
  vi.stubEnv('XDG_CACHE_HOME', home);
  await trimCache(20);
  expect(readdirSync(join(home, 'infolio')).sort()).toEqual(['new.pack', 'newest.pack', 'notes.txt']);
});
