import { expect, test } from 'vitest';
import { colourExamples } from '../src/highlight/index.ts';

const C = '#include <stdio.h>';
const text = (words) => ({ type: 'text', text: words, line: 2 });

async function languageOf(example, languages = []) {
  const tree = { blocks: [{ type: 'example', line: 2, lastLine: 2, ...example }] };
  return (await colourExamples(tree, { languages, commands: [] })).get(2)?.language;
}

test.each([
  [undefined, C, [], 'c'],
  ['python', C, [], 'python'],
  ['C++', 'a', [], 'c'],
  ['text', C, [], undefined],
  ['lisp', '(a b)', [], 'lisp'],
  ['lisp', '(a b)', ['scheme'], 'scheme'],
  ['python', '$ ls -l', [], 'shell'],
])('declared %s, “%s” with the habits %j is %s', async (language, code, habits, expected) => {
  expect(await languageOf({ language, content: [text(code)] }, habits)).toBe(expected);
});

test('a display, and an example that its author coloured, get no colours', async () => {
  expect(await languageOf({ isProse: true, content: [text(C)] })).toBeUndefined();
  expect(
    await languageOf({ content: [{ type: 'coloured', colour: 'red', children: [text(C)] }] }),
  ).toBeUndefined();
});
