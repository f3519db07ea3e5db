// Whatever stands round a paragraph, and whatever it is taken for, its words stay together and in order.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { typeset } from '../src/document/typeset.ts';
import { plainText, walkRuns } from '../src/document/walk.ts';
import { makeInfo } from './support/info.js';
import { parse } from './support/reading.ts';
import { MANUALS } from './support/typesetting-cases.ts';

const RUNS = { numRuns: Number(process.env.FUZZ_RUNS ?? 600), seed: Number(process.env.FUZZ_SEED ?? 1) };
const FILL_COLUMN = 72;
const WORD = /zz[a-j]+/gi;

const rowOf = (...cells) => cells.map((cell) => cell.padEnd(14)).join('');
const [HEAD, ROW, PADDING] = [
  rowOf('Name', 'Meaning', 'Notes'),
  rowOf('‘fire’', 'Heats it', '(1)'),
  ' '.repeat(28),
];
const RULE = '-'.repeat(44);
/** What may stand before or after a paragraph. Writers put no blank line there unless the author did. */
const NEIGHBOURS = [
  [HEAD, RULE, ROW, ROW],
  [HEAD, RULE, ...Array(12).fill(ROW)],
  [HEAD, PADDING, RULE, PADDING, ROW, PADDING, ROW, PADDING],
  [ROW, ROW, ROW],
  ['     fire(pot, 6);', '       wait();'],
  ['     NAME    CONE', '     bowl    6'],
  ['\\sum_i w_i'],
  ['$ fire --now', '$ wait'],
  ['   • An item.'],
  ['‘--fire’', '     Fires it.'],
  [' -- Function: fire pot', '     Fires POT.'],
];
const STYLES = [(word) => `‘${word}’`, (word) => `${word},`, (word) => `(${word})`, (word) => `${word}. `];

const word = fc.record({
  length: fc.integer({ min: 0, max: 6 }),
  style: fc.oneof({ weight: 3, arbitrary: fc.constant(String) }, fc.constantFrom(...STYLES)),
});
const paragraph = fc.record({
  words: fc.array(word, { minLength: 14, maxLength: 50 }),
  end: fc.constantFrom('.', ':'),
  /** The indents of the first line and the others: at the margin, or in a quotation. */
  indents: fc.constantFrom([0, 0], [3, 0], [5, 5]),
  neighbour: fc.constantFrom(...NEIGHBOURS),
  gapBefore: fc.constantFrom('\n', '\n\n'),
  gapAfter: fc.constantFrom('\n', '\n\n'),
});

function fill(words, [first, rest]) {
  const lines = [' '.repeat(first) + words[0]];
  for (const next of words.slice(1)) {
    if (`${lines.at(-1)} ${next.trimEnd()}`.length > FILL_COLUMN) lines.push(' '.repeat(rest) + next);
    else lines[lines.length - 1] += ` ${next}`;
  }
  return lines.map((line) => line.trimEnd()).join('\n');
}

/** The text of a node, in which no word of a paragraph occurs twice, and the words of each paragraph. */
function write(paragraphs) {
  let count = 100;
  const spell = (length) =>
    `zz${String(count++).replace(/\d/g, (digit) => 'abcdefghij'[digit])}${'a'.repeat(length)}`;
  const written = paragraphs.map(({ words, end, indents, neighbour, gapBefore, gapAfter }) => {
    const names = [spell(0).replace('z', 'Z'), ...words.map(({ length }) => spell(length)), spell(0)];
    const styled = [names[0], ...words.map(({ style }, at) => style(names[at + 1])), names.at(-1) + end];
    return { names, text: `${fill(styled, indents)}${gapBefore}${neighbour.join('\n')}${gapAfter}` };
  });
  return { text: written.map(({ text }) => text).join(''), wordLists: written.map(({ names }) => names) };
}

test('the words of a filled paragraph come out in one block and in order', async () => {
  const check = async (paragraphs, { text: rest, preamble }) => {
    const { text, wordLists } = write(paragraphs);
    const nodes = [
      { name: 'Top', text },
      { name: 'Rest', text: rest },
    ];
    const manual = await parse({ m: makeInfo(nodes, { preamble }) });
    const shown = [];
    walkRuns(typeset(manual.sourceOf(manual.top), manual).blocks, (inlines) =>
      shown.push(plainText(inlines).match(WORD)?.join(' ')),
    );
    for (const words of wordLists)
      expect(shown, text).toContainEqual(expect.stringContaining(words.join(' ')));
  };
  const manual = fc.constantFrom({}, MANUALS.curly, MANUALS.pandoc, MANUALS.sphinx, MANUALS.textbook);
  await fc.assert(fc.asyncProperty(fc.array(paragraph, { minLength: 1, maxLength: 3 }), manual, check), RUNS);
});
