import { describe, expect, test } from 'vitest';
import { ManualIndex } from '../src/search/manual-index.ts';
import { NameList } from '../src/search/names.ts';
import { nearNames } from '../src/search/near-names.ts';
import { pottery } from './support/pottery.js';
import { parse } from './support/reading.ts';

const manual = await parse({ 'pottery.info': pottery() });
const index = await ManualIndex.build(manual, () => undefined);

function find(labels, query) {
  const list = new NameList<{ label: string }>();
  for (const label of labels) list.add({ label });
  return list.find(query, 10).map(({ label }) => label);
}

describe('names', () => {
  test('exact matches come first, then prefixes, then the rest', () => {
    const labels = [
      'watercolor',
      'colour',
      'color scheme',
      'unrelated',
      '--color',
      'Color',
      'colors',
      'color',
    ];
    expect(find(labels, 'color')).toEqual([
      'color',
      'Color',
      'colors',
      'color scheme',
      '--color',
      'watercolor',
      'colour',
    ]);
  });

  test.each([
    ['--color', '--color'],
    ['c++', 'C++ mode'],
    ["what's new", 'What’s New'],
    ['釉', '釉薬'],
    ['ЦВЕТ', 'цвета'],
    ['mode c++', 'C++ mode'],
    ['jsdmps', 'json.dumps'],
    ['json.dmups', 'json.dumps'],
  ])('%s finds %s', (query, label) => {
    expect(
      find(['color', '--color', 'c', 'C++ mode', 'What’s New', '釉薬', 'цвета', 'json.dumps'], query)[0],
    ).toBe(label);
  });

  test('index entries and definitions carry their lines', () => {
    expect(index.terms.find('--color', 1)).toMatchObject([{ kind: 'index', node: 'Glaze', line: 7 }]);
    expect(index.terms.find('glaze.mix', 1)).toMatchObject([
      { kind: 'definition', node: 'Glaze', line: 9, note: 'Function' },
    ]);
  });

  test('an anchor is found by its exact name', () => {
    expect(index.findNodes('cone ten', 5)[0]).toMatchObject({ node: 'cone ten', note: 'Firing' });
  });

  test('a mistyped node has near names', () => {
    expect(nearNames('Wedgeing', manual.contents())[0].node).toBe('Wedging');
    expect(nearNames('zzzzzz', manual.contents())).toEqual([]);
  });
});

describe('text', () => {
  const hits = (phrase) => [...index.findPhrase(phrase)].flat();

  test.each([
    ['an option', '--color', 'Glaze', 7],
    ['a key sequence', 'c-x c-f', 'Glaze', 7],
    ['part of a name', 'aze.mi', 'Glaze', 9],
    ['a phrase across a line end', 'second firing', 'Glaze', 6],
    ['a phrase across the quotes of code', 'Pass --color to', 'Glaze', 7],
    ['Japanese across a line end', '乾かす', 'Drying', 6],
  ])('finds %s', (_, phrase, node, line) => expect(hits(phrase)[0]).toMatchObject({ node, line }));

  test('does not find what pages hide, or words run together', () => {
    expect(['figures/kiln', 'Node:', 'secondfiring'].flatMap(hits)).toEqual([]);
  });

  test('an excerpt reads as the page does', () => {
    expect(hits('last cone')[0].excerpt.join('|')).toContain('For the heat see the |last cone|');
    expect(hits('last cone')[0].excerpt.join('')).not.toContain('*note');
  });
});
