import { expect, test } from 'vitest';
import { SMALLEST_WITH_COMPILE_THREAD } from '../../src/cli/build/threads.ts';
import { buildSite } from '../support/files.js';
import { makeInfo } from '../support/info.js';
import { STUDIO_NODES } from '../support/studio.js';
import { WHEEL } from '../support/pottery.js';

test('manuals are built alike with and without a thread to compile them', () => {
  const studio = makeInfo(STUDIO_NODES, { file: 'studio.info' });
  const filesWith = (size) => {
    // The preamble counts as Info text, but is in no page.
    const padding = '\n'.repeat(size - Buffer.byteLength(studio + WHEEL));
    const { files, status } = buildSite({ 'studio.info': studio, 'wheel.info': padding + WHEEL });
    expect(status).toBe(0);
    return Object.entries(files).filter(([path]) => /\.html$|\/(nodes|contents)[-.]|studio\//.test(path));
  };
  const without = filesWith(SMALLEST_WITH_COMPILE_THREAD - 1);
  expect(without.length).toBeGreaterThan(STUDIO_NODES.length);
  expect(filesWith(SMALLEST_WITH_COMPILE_THREAD)).toEqual(without);
});
