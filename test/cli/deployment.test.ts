import { describe, expect, test } from 'vitest';
import { cutPieces, PIECE_BYTES } from '../../src/cli/site/compile.ts';
import { buildSite, PNG, writeFolder } from '../support/files.js';
import { heading, image, makeInfo } from '../support/info.js';
import { oldSite, RELEASES } from '../support/old-sites.js';
import { WHEEL } from '../support/pottery.js';
import { parse } from '../support/reading.ts';

/** A hundred nodes, of which the fiftieth has `text`. */
function manualWith(text) {
  const nodes = Array.from({ length: 100 }, (_, index) => ({
    name: index ? `N${index}` : 'Top',
    text:
      heading(`Part ${index}`) +
      (index === 50 ? text : `${image('src="a.png"')}\n\n${'Clay dries.\n\n'.repeat(100)}`),
  }));
  return makeInfo(nodes, { preamble: 'Copyright © 2001 The Kiln Club.\n' });
}

test('one changed word changes one page and one piece', () => {
  const [before, after] = ['hot', 'scorching'].map(
    (word) => buildSite({ 'm.info': manualWith(`The kiln is ${word}.`), 'a.png': PNG }).files,
  );
  const changed = Object.keys(after).filter((path) => before[path] !== after[path]);
  expect(changed.filter((path) => path.endsWith('.html'))).toEqual(['m/N50.html']);
  expect(changed.filter((path) => path.includes('/nodes-'))).toHaveLength(1);
  expect(changed.length).toBeLessThanOrEqual(15);
  expect(changed.filter((path) => path.endsWith('.png'))).toEqual([]);
  expect(after['m/_copying.html']).toContain('Kiln Club');
  expect(after['m/N50.html']).toContain('href="../m/_copying.html"');
});

test('a node that grows moves no boundary but its own, and a large one has a piece to itself', async () => {
  const startsOf = async (size) =>
    [...cutPieces(await parse({ 'm.info': manualWith('x'.repeat(size)) })).values()].map(
      ([{ name }]) => name,
    );
  const [small, nearly, large] = await Promise.all([10, PIECE_BYTES - 100, PIECE_BYTES].map(startsOf));
  expect(small.length).toBeGreaterThan(10);
  expect(nearly.filter((name) => !small.includes(name))).toEqual(['N50']);
  expect(large.filter((name) => !small.includes(name))).toEqual(['N50', 'N51']);
  expect(large).toEqual(expect.arrayContaining(small));
});

describe.each(RELEASES)('a site that %s built', (release) => {
  test('is rebuilt in place, keeps its pages and loses its old data', () => {
    const old = oldSite(release);
    const { status, files } = buildSite(
      { 'wheel.info': WHEEL },
      { site: writeFolder({ ...old, CNAME: 'a.example' }) },
    );
    expect(status).toBe(0);
    expect(files).toEqual({ ...buildSite({ 'wheel.info': WHEEL }).files, CNAME: 'a.example' });
    for (const path of Object.keys(old).filter((each) => /^(wheel\/|index)/.test(each)))
      expect(files[path]).toContain('<main');
  });
});
