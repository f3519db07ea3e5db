import fc from 'fast-check';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { Manual } from '../src/document/manual.ts';
import { typeset } from '../src/document/typeset.ts';
import { linksIn } from '../src/document/walk.ts';
import { readArriving, SMALL_MANUAL_BYTES } from '../src/format/arriving.ts';
import { InfoError } from '../src/format/errors.ts';
import { readParts } from '../src/format/read-parts.ts';
import { SectionScanner } from '../src/format/sections.ts';
import { recording, sourceOfFiles } from '../src/format/source.ts';
import { fixture } from './support/files.js';
import { makeInfo, splitInfo } from './support/info.js';

const filler = (bytes) => 'Wedge the clay.\n'.repeat(bytes / 16);
const manualWith = (bytes) =>
  makeInfo([
    {
      name: 'Top',
      next: 'Kiln',
      text: 'Café. *Note firing: Kiln. Then *note v: Cone 6.5, and *note KILN::.',
    },
    { name: 'kiln', text: filler(bytes) },
    ...['A', 'B', 'C', 'D', 'E', 'F'].map((name) => ({ name })),
    { name: 'Cone 6.5', text: filler(bytes / 4) },
    { name: 'Kiln', text: '@anchor{Shelf}Last.' },
  ]);
const LARGE = Buffer.from(manualWith(SMALL_MANUAL_BYTES));
/** Stored gzip blocks keep the manual's proportions. */
const FORMS = { plain: LARGE, gzip: gzipSync(LARGE, { level: 0 }) };

/** A source whose one file stops after `at` bytes, until `finish` or `fail` is called. */
function stalling(bytes, at = bytes.length - 50_000) {
  let controller;
  const stream = new ReadableStream({ start: (given) => void (controller = given) });
  // The first bytes, which tell the compression, may come one by one.
  for (const part of [
    [0, 1],
    [1, 1],
    [1, at],
  ])
    controller.enqueue(new Uint8Array(bytes.subarray(...part)));
  return {
    read: async () => undefined,
    stream: async () => stream,
    finish() {
      controller.enqueue(new Uint8Array(bytes.subarray(at)));
      controller.close();
    },
    fail: (error) => controller.error(error),
  };
}

const sourceOf = (bytes) => sourceOfFiles(new Map([['m', new Uint8Array(bytes)]]));
const contentOf = ({ files, encoding, isIncomplete }) => [
  files.map(({ bytes, sections }) => [Buffer.from(bytes).toString('latin1'), sections]),
  encoding.name,
  isIncomplete,
];

describe.each(Object.entries(FORMS))('a %s stream', (_, bytes) => {
  test('gives a node before its end, and then the whole', async () => {
    const source = stalling(bytes);
    const arriving = readArriving(source, 'm');
    const parts = await arriving.partsWith('F');
    const early = new Manual(parts);
    source.finish();
    expect(contentOf(await arriving.whole)).toEqual(contentOf(await readParts(sourceOf(bytes), 'm')));
    expect([early.isIncomplete, early.text(early.top)]).toEqual([true, expect.stringContaining('Café')]);
    expect(new Manual(parts).nodes.at(-1).name).toBe('F');
  });

  test.each(['Cone 6.5', 'Kiln', 'Shelf', 'top', 'Absent'])('does not give %s too early', async (name) => {
    const source = stalling(bytes);
    const arriving = readArriving(source, 'm');
    let hasAnswered = false;
    const answer = arriving.partsWith(name).finally(() => (hasAnswered = true));
    await arriving.partsWith('F');
    expect(hasAnswered).toBe(false);
    source.finish();
    const manual = new Manual(await answer);
    expect([manual.nodes.length >= 9, manual.nodeOf(name) !== undefined]).toEqual([true, name !== 'Absent']);
  });

  test('that fails later rejects the whole and those who wait', async () => {
    const source = stalling(bytes);
    const arriving = readArriving(source, 'm');
    await arriving.partsWith('Top');
    const later = arriving.partsWith('Kiln');
    source.fail(new InfoError('unreadable', 'm', 'the download failed'));
    await expect(later).rejects.toThrow('m: the download failed');
    await expect(arriving.whole).rejects.toThrow('m: the download failed');
  });

  test('is recorded as it was stored', async () => {
    const source = stalling(bytes);
    const recorder = recording(source);
    source.finish();
    await readArriving(recorder, 'm').whole;
    expect(bytes.equals(recorder.files.get('m'))).toBe(true);
  });
});

test('incomplete parts take unseen names to be there, as they are spelled', async () => {
  const manual = new Manual(await readArriving(stalling(LARGE), 'm').partsWith('Top'));
  const links = linksIn(typeset(manual.sourceOf(manual.top), manual).blocks);
  expect(links.map(({ target }) => target.node)).toEqual(['Kiln', 'Cone 6.5', 'KILN']);
  expect([manual.resolve('Kiln'), manual.nodeOf('Kiln')]).toEqual(['Kiln', undefined]);
  expect(manual.navigationOf(manual.top).next).toEqual({ node: 'Kiln', title: 'Kiln' });
});

test.each([
  [SMALL_MANUAL_BYTES / 2, undefined],
  [SMALL_MANUAL_BYTES, true],
])('with %i bytes of filler, incomplete is %s', async (size, isIncomplete) => {
  for (const bytes of [Buffer.from(manualWith(size)), gzipSync(manualWith(size))])
    expect((await readArriving(sourceOf(bytes), 'm').partsWith('Top')).isIncomplete).toBe(isIncomplete);
});

test.each([
  [
    'several members',
    Buffer.concat([gzipSync(LARGE.subarray(0, 600_000)), gzipSync(LARGE.subarray(600_000))]),
  ],
  ['trailing bytes', Buffer.concat([gzipSync(LARGE), Buffer.from('-- \n')])],
  ['gzip twice', gzipSync(gzipSync(LARGE))],
  ['xz', fixture('two-streams.info.xz')],
  ['UTF-16', Buffer.from(`\ufeff${LARGE}`, 'utf16le')],
  ['CR', Buffer.from(String(LARGE).replaceAll('\n', '\r'))],
])('%s arrives as it is read whole', async (_, bytes) => {
  const source = stalling(bytes, 20);
  source.finish();
  const expected = contentOf(await readParts(sourceOf(bytes), 'm'));
  for (const each of [source, sourceOf(bytes)])
    expect(contentOf(await readArriving(each, 'm').whole)).toEqual(expected);
});

test.each([
  ['damaged', gzipSync(LARGE).subarray(0, -5)],
  ['not-info', Buffer.alloc(0)],
  ['not-info', Buffer.from('<html>Not found')],
])('a file that is %s is refused as usual', async (code, bytes) => {
  const source = stalling(bytes, 1);
  source.finish();
  await expect(readArriving(source, 'm').whole).rejects.toMatchObject({ code, file: 'm' });
});

test('nothing is given early of a file that has to be rewritten or refused', async () => {
  const withCr = sourceOf(Buffer.from(String(LARGE).replaceAll('\n', '\r')));
  expect((await readArriving(withCr, 'm').partsWith('Top')).isIncomplete).toBeUndefined();
  const subfile = { read: async () => LARGE.subarray(0, LARGE.indexOf('\x1f\nTag Table')) };
  await expect(readArriving(subfile, 'm.info-1').partsWith('Top')).rejects.toMatchObject({
    code: 'lone-subfile',
  });
});

test('a split manual reads the subfile of the wanted node first', async () => {
  const files = splitInfo(String(LARGE));
  const atHand = ['m.info', 'm.info-1', 'm.info-10'];
  const source = {
    read: async (path) =>
      atHand.includes(path) ? Buffer.from(files[path]) : new Promise<never>(() => undefined),
  };
  const manual = new Manual(await readArriving(source, 'm.info').partsWith('Kiln'));
  expect([manual.nodes.map(({ name }) => name), manual.faults]).toEqual([['Top', 'Kiln'], []]);
  expect([manual.has('Cone 6.5'), manual.find('Shelf').line]).toEqual([true, 3]);
});

test('sections do not depend on where the chunks end', () => {
  const piece = fc.constantFrom('\x1f', '\x1f\n', '\f', '\n', '\r', ' ', 'x', 'Node: a', 'Tag Table:');
  const property = fc.property(
    fc.array(piece, { size: 'medium' }),
    fc.integer({ min: 1, max: 9 }),
    (pieces, step) => {
      const bytes = Buffer.from(pieces.join(''));
      const [atOnce, stepwise] = [new SectionScanner('m'), new SectionScanner('m')];
      for (let end = 0; end < bytes.length; end += step) stepwise.scan(bytes.subarray(0, end));
      for (const scanner of [atOnce, stepwise]) scanner.scan(bytes, true);
      expect(stepwise.sections).toEqual(atOnce.sections);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});
