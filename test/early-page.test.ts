import { expect, test } from 'vitest';
import { findInManual } from '../src/library/lazy-manual.ts';
import { EARLY_CHARACTERS, nodePage } from '../src/library/node-page.ts';
import { makeInfo } from './support/info.js';
import { parse } from './support/reading.ts';

/** The page of a node whose last paragraph starts after `length` characters. */
async function pageOf(length, isEarly, at?) {
  const header = 'File: m.info,  Node: Top,  Up: (dir)\n\n';
  const text = `${'x'.repeat(length - header.length - 2)}\n\n -- Function: glaze\n     The end.`;
  const manual = await parse({ 'm.info': makeInfo([{ name: 'Top', text }]) });
  const lazy = { find: async (name) => ({ ...findInManual(manual, name), isEarly }) };
  const listed = { ref: { via: 'path', manual: 'm' }, summary: { name: 'm' } };
  return JSON.stringify(await nodePage(lazy as never, listed as never, { node: 'Top', at }, false));
}

test('an early page has only the start of a long node', async () => {
  expect(await pageOf(EARLY_CHARACTERS - 100, true)).toContain('The end.');
  expect(await pageOf(EARLY_CHARACTERS + 100, true)).not.toContain('The end.');
});

test('a page is whole once the manual has come, or if a name on it is wanted', async () => {
  expect(await pageOf(EARLY_CHARACTERS + 100, false)).toContain('The end.');
  expect(await pageOf(EARLY_CHARACTERS + 100, true, 'glaze')).toContain('The end.');
});
