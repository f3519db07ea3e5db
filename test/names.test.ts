import fc from 'fast-check';
import { expect, test } from 'vitest';
import { foldName } from '../src/format/names.ts';
import { shardOf } from '../src/library/hosted/compiled.ts';

const SHARDS = 1024;

test.each([
  ['Cone Ten', 'cone_ten', ' cone  ten', 'cone\u00a0ten'],
  ['os.path.join', 'OS.path.join()', 'os.path.join ()'],
  ['C-x <RET>', 'c-x ret'],
  ["Potter's Wheel", 'potter’s wheel', 'potter`s_wheel'],
  ['--color', '–color'],
  ['Émail', 'e\u0301mail'],
  ['__init__', '__INIT__'],
])('%j and its other spellings fold alike, and share a shard', (...spellings) => {
  expect(new Set(spellings.map(foldName)).size).toBe(1);
  expect(new Set(spellings.map((name) => shardOf(name, SHARDS))).size).toBe(1);
});

test('the short cuts for ASCII names give what the long way does', () => {
  const name = fc.string({ unit: fc.constantFrom(...'aZ9 _-./+<>()`"\t'), minLength: 3 });
  fc.assert(
    fc.property(name, (ascii) => {
      // A no-break space is trimmed, but only the long way reads it.
      const padded = `\u00a0${ascii}`;
      expect([foldName(ascii), shardOf(ascii, SHARDS)]).toEqual([foldName(padded), shardOf(padded, SHARDS)]);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test.each([
  ['-s', '-S'],
  ['_exit', 'exit'],
  ['a-b', 'a b'],
])('%j and %j stay apart', (a, b) => {
  expect(foldName(a)).not.toBe(foldName(b));
});
