// How long these take is the benchmark's matter. Here they only have to end, and end well.
import { zipSync } from 'fflate';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { original } from '../src/document/original.ts';
import { LIMITS } from '../src/format/limits.ts';
import { unpack } from '../src/library/imported/archive.ts';
import { fixture } from './support/files.js';
import { makeInfo } from './support/info.js';
import { open, parse } from './support/reading.ts';
import { WORST_CASES } from './support/worst-cases.js';

const TOO_LARGE = { code: 'too-large', file: 'm' };

describe('past a limit, the refusal names the file', () => {
  test.each(['xz', 'bz2', 'zst'])('a small %s file that expands enormously', async (suffix) => {
    await expect(open({ m: fixture(`bomb.info.${suffix}`) })).rejects.toMatchObject(TOO_LARGE);
  });

  test('gzip members that each look small', async () => {
    await expect(
      open({ m: Buffer.concat(Array(400).fill(gzipSync(Buffer.alloc(1 << 20)))) }),
    ).rejects.toMatchObject(TOO_LARGE);
  });

  test('a zstd frame that asks for an enormous window', async () => {
    await expect(open({ m: Buffer.from('28b52ffd00a8010000', 'hex') })).rejects.toMatchObject(TOO_LARGE);
  });

  test('subfiles that are too large together', async () => {
    const subfile = gzipSync(`\x1f\nNode: A\n${' '.repeat(30 << 20)}`);
    const names = Array.from({ length: 12 }, (_, index) => `m-${index}`);
    const main = `\x1f\nIndirect:\n${names.map((name) => `${name}: 0\n`).join('')}`;
    await expect(
      open({ m: main, ...Object.fromEntries(names.map((name) => [name, subfile])) }),
    ).rejects.toMatchObject(TOO_LARGE);
  });

  test('too many subfiles', async () => {
    const table = Array.from({ length: LIMITS.subfiles + 1 }, (_, index) => `m-${index}: 0\n`).join('');
    await expect(open({ m: `\x1f\nIndirect:\n${table}` })).rejects.toThrow(
      'm: has more than 10,000 subfiles',
    );
  });

  test('too many nodes', async () => {
    await expect(open({ m: '\x1f\n'.repeat(LIMITS.nodes + 1) })).rejects.toMatchObject(TOO_LARGE);
  });

  test('too many archive entries', async () => {
    const entries = Object.fromEntries(
      Array.from({ length: LIMITS.archiveEntries + 1 }, (_, index) => [`f${index}`, new Uint8Array()]),
    );
    await expect(unpack(zipSync(entries, { level: 0 }), 'm')).rejects.toThrow(
      'm: has more than 50,000 entries',
    );
  });

  test('a zip entry that states an enormous size', async () => {
    const zip = Buffer.from(zipSync({ a: new Uint8Array(1 << 20) }, { level: 0 }));
    zip.writeUInt32LE(2 ** 29, zip.indexOf('PK\x01\x02') + 24);
    await expect(unpack(zip, 'm')).rejects.toMatchObject(TOO_LARGE);
  });
});

test('an indirect table that names itself', async () => {
  await expect(open({ m1: '\x1f\nIndirect:\nm1: 0\n' })).rejects.toThrow(
    'm1: is listed as a subfile of m1, but cannot be one',
  );
});

test('a chain of 50,000 Up pointers, closed to a loop', async () => {
  const count = 50_000;
  const nodes = Array.from({ length: count }, (_, index) => ({
    name: `n${index}`,
    up: `n${(index + 1) % count}`,
  }));
  const contents = (await parse({ m: makeInfo([{ name: 'Top' }, ...nodes]) })).contents();
  expect(new Set(contents.map(({ node }) => node)).size).toBe(count + 1);
  expect(contents.reduce((deepest, { depth }) => Math.max(deepest, depth), 0)).toBe(LIMITS.nesting);
});

test.each(Object.keys(WORST_CASES))('worst case: %s', async (name) => {
  const files = { m: makeInfo([{ name: 'Top', text: `${WORST_CASES[name](200_000)}\n\nThe end.` }]) };
  expect(await (await open(files)).html()).toContain('The end.');

  const manual = await parse(files);
  expect(JSON.stringify(original(manual.sourceOf(manual.top), manual))).toContain('The end.');
  expect(await (await open(files)).search('Top', { limit: 1 })).toMatchObject([{ node: 'Top' }]);
});
