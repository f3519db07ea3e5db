// Each threshold of the typesetter, with an input just on either side of it.
import { expect, test } from 'vitest';
import { htmlOf } from './support/reading.ts';
import { THRESHOLD_CASES } from './support/threshold-cases.js';

test.each(THRESHOLD_CASES)('%s', async (_, textOf, [yes, no], sign) => {
  expect(await htmlOf(textOf(yes))).toMatch(sign);
  expect(await htmlOf(textOf(no))).not.toMatch(sign);
});
