// A quick seeded run. `npm run fuzz` makes it long, with a new seed.
import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { formatInfoUri, parseInfoUri } from '../src/address/info-uri.ts';
import { formatAddress, parseAddress } from '../src/address/site-address.ts';
import { excerpt } from '../src/document/excerpt.ts';
import { original } from '../src/document/original.ts';
import { typeset } from '../src/document/typeset.ts';
import { InfoError } from '../src/format/errors.ts';
import { nodeHtml } from '../src/render/node-html.tsx';
import { fixture } from './support/files.js';
import { htmlOf, parse } from './support/reading.ts';
import { TYPESETTING_CASES } from './support/typesetting-cases.ts';

const RUNS = { numRuns: Number(process.env.FUZZ_RUNS ?? 600), seed: Number(process.env.FUZZ_SEED ?? 1) };
const CASES = join(import.meta.dirname, 'cases');
const SIGNS = [
  ...[
    '\x1f\n',
    '\x7f',
    '\0\b[image ',
    '\0\b]',
    '\0\b[index\0\b]',
    '\r\n',
    '\t',
    '\n',
    '\n\n',
    '     ',
    '\n     ',
    '\n   • ',
    '\n  1. ',
  ],
  ...[
    '*note ',
    '::',
    ': ',
    '.',
    ',',
    '(',
    ')',
    '\n* Menu:\n',
    '\n* ',
    '\n -- F: ',
    '‘',
    '’',
    '`',
    "'",
    '_',
    '*',
    '<',
    '>',
    '"',
    '(1)',
  ],
  ...[
    '\n****\n',
    '\n--------------------\n',
    'Node: ',
    'Ref: ',
    'Indirect:\n',
    'javascript:',
    'https://',
    '陶',
    '%',
    '#',
    '?',
    '/',
  ],
];

/** One of the seeds, with a few stretches replaced by signs that mean something or by random bytes. */
function mutationsOf(seeds: Buffer[]) {
  const insertion = fc.oneof(
    { weight: 4, arbitrary: fc.constantFrom(...SIGNS).map((sign) => Buffer.from(sign)) },
    fc.uint8Array({ maxLength: 3 }),
  );
  const edit = fc.tuple(fc.noBias(fc.nat(1e6)), fc.nat(12), insertion);
  return fc
    .tuple(fc.constantFrom(...seeds), fc.array(edit, { minLength: 1, maxLength: 8 }))
    .map(([seed, edits]) =>
      edits.reduce((bytes, [place, length, inserted]) => {
        const at = place % (bytes.length + 1);
        return Buffer.concat([bytes.subarray(0, at), inserted, bytes.subarray(at + length)]);
      }, seed),
    );
}

function expectHarmless(html) {
  expect(html).not.toMatch(/[\0-\x08\x0b-\x1f\x7f]|<script/);
  for (const [, href] of html.matchAll(/ href="([^"]*)"/g))
    expect(href).toMatch(/^(info:|#|https?:|ftp:|mailto:)/i);
}

async function expectPagesOrNamedError(content) {
  const manual = await parse({ m: content }).catch((error) => error);
  if (manual instanceof Error) return void expect(manual).toBeInstanceOf(InfoError);
  expect(manual.contents()).toHaveLength(manual.nodes.length);
  for (const name of manual.faults.length > 0 ? [] : manual.allNames())
    expect(manual.find(name).node).toBeDefined();
  for (const node of manual.nodes) {
    manual.navigationOf(node);
    const tree = typeset(manual.sourceOf(node), manual);
    const trees = [tree, original(manual.sourceOf(node), manual), { blocks: excerpt(tree.blocks, 5) }];
    for (const each of trees) expectHarmless(nodeHtml('m', each, new Map()));
  }
}

test('a mutated container gives pages or a named error', async () => {
  const paths = readdirSync(CASES, { recursive: true }).filter((path) => path.includes('m.info'));
  const seeds = [...paths.map((path) => readFileSync(join(CASES, path))), fixture('two-streams.info.zst')];
  await fc.assert(fc.asyncProperty(mutationsOf(seeds), expectPagesOrNamedError), RUNS);
});

test('mutated blocks and inlines give a page', async () => {
  const seeds = TYPESETTING_CASES.map(({ text }) =>
    Buffer.from(`\x1f\nNode: Top\n\n${text}\n\x1f\nNode: Other\n`),
  );
  await fc.assert(fc.asyncProperty(mutationsOf(seeds), expectPagesOrNamedError), RUNS);
});

test('a mutated address is read as one that can be written again', () => {
  const seeds = [
    'info:m?line=3#A%20b',
    'web+info://h/a/m#B',
    'info:/m/A',
    '(m)A',
    'm/A-b.html',
    'm/.html',
    'info:m%2F#A',
    '?info%3Am%23A',
    '?url=http://h/m&q=a#B',
  ];
  const check = (bytes) => {
    const uri = parseInfoUri(String(bytes));
    if (uri) expect(parseInfoUri(formatInfoUri(uri))).toEqual(uri);
    const address = parseAddress(String(bytes));
    expect(formatAddress(address)).toMatch(/^[!-~]*$/);
    // The app's own form names no page.
    expect(parseAddress(formatAddress(address))).toEqual({ ...address, holder: undefined, id: undefined });
  };
  fc.assert(fc.property(mutationsOf(seeds.map((seed) => Buffer.from(seed))), check), RUNS);
});

test('for any text the parser ends, throws nothing and loses no word', async () => {
  const WORD = Symbol();
  // After these signs come targets and headers, which pages rightly do not show as text.
  const signs = SIGNS.filter((sign) => !/\*note|Menu|\0|\x1f/.test(sign));
  const anyText = fc.array(
    fc.oneof(
      fc.constant(WORD),
      fc.constantFrom(
        ...signs,
        ' ',
        '  ',
        '\nFigure 1.1: ',
        '\n   (1) ',
        '\n   ---------- Footnotes ----------\n',
      ),
      fc.string({ maxLength: 3 }),
    ),
    { size: 'large', maxLength: 150 },
  );
  const check = async (parts) => {
    const words = parts.map((_, index) => `word${index}x`).filter((_, index) => parts[index] === WORD);
    const html = await htmlOf(parts.map((part, index) => (part === WORD ? `word${index}x` : part)).join(''));
    const shown = html.replace(/<[^>]*>/g, '');
    expect(words.filter((word) => !shown.includes(word))).toEqual([]);
  };
  await fc.assert(fc.asyncProperty(anyText, check), RUNS);
});
