// Each threshold of the typesetter, with an input just on either side of it.
import { expect, test } from 'vitest';
import { original } from '../src/document/original.ts';
import { makeInfo } from './support/info.js';
import { open, parse } from './support/reading.ts';
import { DIALECT_THRESHOLDS, nodesOf, PAGE_THRESHOLDS } from './support/threshold-cases.js';

const filesOf = (texts, preamble = '') => ({ m: makeInfo(nodesOf(texts), { preamble }) });

test.each(PAGE_THRESHOLDS)('%s', async (_, textsOf, [yes, no], sign, preamble = '') => {
  const pageOf = async (n) => (await open(filesOf(textsOf(n), preamble))).html();
  expect(await pageOf(yes)).toMatch(sign);
  expect(await pageOf(no)).not.toMatch(sign);
});

test.each(DIALECT_THRESHOLDS)('%s', async (_, textsOf, [yes, no], fields) => {
  expect((await parse(filesOf(textsOf(yes)))).dialect).toMatchObject(fields);
  expect((await parse(filesOf(textsOf(no)))).dialect).not.toMatchObject(fields);
});

test('the original text is cut into blocks of about a hundred lines', async () => {
  const manual = await parse(filesOf('Text.\n\n'.repeat(130)));
  expect(original(manual.sourceOf(manual.top), manual).blocks.map(({ line }) => line)).toEqual([3, 105, 207]);
});
