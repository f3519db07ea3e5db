import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { NEWER_MEMBERS } from './support/newer-apis.js';

test('the linter refuses members that the oldest browsers lack, and no others', () => {
  const refused = NEWER_MEMBERS.map(({ object = '', property }) => `${object}.${property}`);
  expect(refused).toEqual(expect.arrayContaining(['URL.canParse', 'Response.json', '.checkVisibility']));
  for (const old of ['URL.createObjectURL', 'Response.error', '.showModal'])
    expect(refused).not.toContain(old);
});

test('the built style sheet has neither nesting nor light-dark()', () => {
  const folder = 'dist/app/_infolio/app';
  const sheets = readdirSync(folder).filter((name) => name.endsWith('.css'));
  expect(sheets).toHaveLength(1);
  expect(readFileSync(`${folder}/${sheets[0]}`, 'utf8')).not.toMatch(/&|light-dark\(/);
});
