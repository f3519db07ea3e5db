import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { ImageFinder, MOST_WRONG_GUESSES } from '../src/format/images.ts';
import { LIMITS } from '../src/format/limits.ts';
import { sourceOfFiles } from '../src/format/source.ts';
import { InlineBudget } from '../src/library/inline-budget.ts';
import { PNG } from './support/files.js';
import { image } from './support/info.js';
import { htmlOf } from './support/reading.ts';
import { unlistedSource } from './support/sources.ts';

const finderAmong = (files, ownFolders = []) =>
  new ImageFinder(sourceOfFiles(new Map(Object.entries(files))), 'clay', ownFolders);

describe.each([
  ['with a listing', finderAmong],
  ['without one', (files) => new ImageFinder(unlistedSource(files, '<html>Not found'), 'clay')],
])('%s', (_, finderOf) => {
  test.each([
    ['figs/kiln.png', 'figs/kiln.png', false],
    ['./figs/kiln', 'figs/kiln.png', false],
    ['figs/kiln.png', 'figs/kiln.png.gz', false],
    ['figs/kiln.png', 'FIGS/KILN.PNG', true],
    ['figs/émail.png', 'figs/émail.png'.normalize('NFD'), true],
    ['clay-figures/stoneware.png', 'CLAY-FIG/STONEWAR.PNG', true],
    ['/build/kiln.png', 'kiln.png', true],
    ['/build/kiln.png', 'clay/kiln.png', true],
    ['/build/kiln.png', 'clay-figures/kiln.png', true],
    ['/build/kiln.png', 'images/kiln.png', true],
    ['../doc/figs/kiln.png', 'figs/kiln.png', true],
    ['C:\\doc\\figs\\kiln.png', 'figs/kiln.png', true],
    ['figs/kiln.png', 'clay/figs/kiln.png', true],
    ['clay3/clay-figures/kiln.png', 'clay3/kiln.png', true],
  ])('%s is found at %s', async (src, path, isMoved) => {
    const lookup = await finderOf({ [path]: path.endsWith('.gz') ? gzipSync(PNG) : PNG }).lookUp(src);
    expect([lookup.image?.path, lookup.isMoved ?? false]).toEqual([path, isMoved]);
  });

  test.each([
    ['/nowhere/kiln.png', 'private/kiln.png'],
    ['/nowhere/kiln.png', 'glaze-figures/kiln.png'],
    ['/nowhere/kiln.png', 'images/private/kiln.png'],
    ['/nowhere/.hidden/kiln.png', '.hidden/kiln.png'],
    ['stoneware.png', 'stonewar.png'],
  ])('%s does not claim %s', async (src, path) => {
    expect(await finderOf({ [path]: PNG }).lookUp(src)).toEqual({});
  });

  test.each([
    ['is not a PNG', Buffer.from('Words.')],
    ['gzip data is damaged', gzipSync(PNG).subarray(0, 30)],
    ['more than 32 MiB', Buffer.concat(Array(33).fill(gzipSync(Buffer.alloc(1 << 20))))],
  ])('an image that is there says why it is not used: %s', async (reason, bytes) => {
    const lookup = await finderOf({ 'figs/a.png': bytes, 'a.png': PNG }).lookUp('figs/a.png');
    expect([lookup.image, lookup.fault.file, lookup.fault.reason]).toEqual([
      undefined,
      'figs/a.png',
      expect.stringContaining(reason),
    ]);
  });
});

test('the exact spelling wins over another case', async () => {
  expect((await finderAmong({ 'A.png': PNG, 'a.png': PNG }).find('a.png')).path).toBe('a.png');
});

test('a stored manual finds its images in any of its own folders', async () => {
  expect((await finderAmong({ 'x/y/a.png': PNG }, ['x/y/']).find('a.png')).path).toBe('x/y/a.png');
});

describe('without a listing, guesses cost few requests', () => {
  const names = Array.from({ length: 100 }, (_, index) => `${index}.png`);

  test('when all images were moved', async () => {
    const source = unlistedSource(Object.fromEntries(names.map((name) => [`images/${name}`, PNG])));
    const finder = new ImageFinder(source, 'clay');
    for (const name of names) expect(await finder.find(`figs/${name}`)).toBeDefined();
    expect(source.requests.length).toBeLessThan(2 * names.length + 10);
  });

  test('when all are missing', async () => {
    const source = unlistedSource({});
    const finder = new ImageFinder(source, 'clay');
    for (const name of names) await finder.find(`figs/${name}`);
    expect(source.requests).toHaveLength(names.length + MOST_WRONG_GUESSES);
  });
});

describe('inlined images count each time they are written', () => {
  const quarter = { url: 'data:'.padEnd(LIMITS.inlinedBytes / 4, 'a') };
  const images = new Map([
    ['a', quarter],
    ['./a', quarter],
    ['file', { url: 'file.png' }],
  ]);

  test('over all pages, and the first refusal is said', () => {
    const problems = [];
    const budget = new InlineBudget((problem) => problems.push(problem.message));
    const pages = [['a', 'a', './a'], ['a'], ['a', 'file'], ['./a']];
    expect(pages.map((page) => [...budget.admit(page, images).keys()])).toEqual([
      ['a', './a'],
      ['a'],
      ['file'],
      [],
    ]);
    expect(problems).toEqual([expect.stringMatching(/^a: is shown as text.*64 MiB/)]);
  });

  test('within one node, which then shows the text', async () => {
    const files = { 'a.svg': `<svg>${' '.repeat(1 << 20)}</svg>` };
    const directive = `x ${image('src="a.svg" text="Kiln"')}\n`;
    expect(await htmlOf(directive, { files })).toContain('<img src="data:image/svg+xml');
    expect(await htmlOf(directive.repeat(100), { files })).toMatch(/^(?!.*<img).*Kiln/s);
  });
});
