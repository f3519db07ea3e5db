// The contract of the reader interface: a chosen file, `serve` and a built site give the same answers.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { parseAddress } from '../../src/address/site-address.ts';
import { downloadJson } from '../../src/library/download.ts';
import { SMALLEST_WITH_DRAFTS } from '../../src/library/finish.ts';
import { compiledName } from '../../src/library/hosted/compiled.ts';
import { addFiles } from '../../src/library/imported/add-manuals.ts';
import { Library } from '../../src/library/library.ts';
import { pageAt } from '../../src/library/page-at.ts';
import { search } from '../../src/library/search.ts';
import { infolio, PNG, writeFolder } from '../support/files.js';
import { heading, makeInfo } from '../support/info.js';
import { memoryStore } from '../support/memory-library.ts';
import { serve, serveFiles } from '../support/servers.js';
import { STUDIO_NODES } from '../support/studio.js';

const SCRIPT = {
  name: 'Script',
  text: `${heading('7 Script')}Run it:\n\n     $ echo "hot" # loudly\n\n*Note cone ten::.`,
};
const FILLERS = Array.from({ length: 150 }, (_, index) => ({
  name: `Filler ${index}`,
  text: `${heading(`Filler ${index}`)}${'Clay dries slowly in a damp cellar.\n\n'.repeat(130)}`,
}));
const FILES = {
  'studio.info': makeInfo([...STUDIO_NODES, SCRIPT, ...FILLERS], { file: 'studio.info' }),
  'hidden-picture.png': PNG,
};

const listener = { onList() {}, onProgress() {}, onChange() {} };
const libraryAt = (url) => new Library(new URL(url), memoryStore(), listener);
const ways = {} as Record<string, Library>;
let site, served, host;

beforeAll(async () => {
  const folder = writeFolder(FILES);
  infolio(['build', folder, '-o', (site = writeFolder())]);
  [served, host] = await Promise.all([serve([folder]), serveFiles(site)]);
  ways.build = libraryAt(host.url);
  ways.serve = libraryAt(served.url);
  ways.file = libraryAt(`${host.url}empty/`);
  await addFiles(
    ways.file,
    Object.entries(FILES).map(([path, content]) => ({ path, content: new Blob([content]) })),
  );
});
afterAll(() => [served, host].forEach((server) => server.stop()));

/** An answer as JSON, without what says where it came from. */
function comparable(answer) {
  const isOrigin = (key) => ['ref', 'via', 'version', 'url', 'isEarly', 'message'].includes(key);
  return JSON.parse(
    JSON.stringify(answer, (key, value) =>
      isOrigin(key) ? undefined : value instanceof Map ? [...value] : value,
    ),
  );
}

/** The others may give drafts at first. */
async function sameFromAll(ask) {
  const expected = comparable(await ask(ways.build));
  for (const way of ['serve', 'file'])
    await expect.poll(async () => comparable(await ask(ways[way])), { message: way }).toEqual(expected);
  return expected;
}

test('the manual is large enough for drafts, pieces and shards', () => {
  const names = readdirSync(join(site, '_infolio/manuals/studio'));
  expect(FILES['studio.info'].length).toBeGreaterThan(SMALLEST_WITH_DRAFTS);
  expect(names.filter((name) => name.startsWith('nodes-')).length).toBeGreaterThan(50);
  expect(names.filter((name) => name.startsWith('names-'))).toHaveLength(2);
});

describe('a page', () => {
  test.each([
    ['', { node: 'Top', title: 'Studio' }],
    ['#Filler%20149', { node: 'Filler 149' }],
    ['#STACK_invocation', { node: 'stack invocation' }],
    ['#Cone%20Ten', { node: 'Keys', anchor: 'cone ten', line: 14 }],
    ['Keys.html#cone-ten', { anchor: 'cone ten', correction: { node: 'cone ten' } }],
    ['#cone-ten', { anchor: 'cone ten' }],
    ['#Script', { colours: [[8, { commands: 'echo "hot" # loudly' }]], holders: [['cone ten', 'Keys']] }],
    ['#Care', { images: [['hidden-picture.png', { width: expect.any(Number) }]] }],
    ['#--color=never', { correction: { node: 'Ordering', at: '--color' } }],
    ['#-s', { correction: { at: '-s' }, line: 6 }],
    ['#-S', { correction: { at: '-S' }, line: 9 }],
    ['#-N', { code: 'no-node' }],
    ['#--weigh', { code: 'no-node' }],
    ['#weigh()', { correction: { node: 'Library', at: 'weigh' } }],
    ['#index-kintsugi', { node: 'Care', line: 6 }],
    ['?at=kintsugi#Care', { line: 6 }],
    ['?at=gone#Care', { lostName: 'gone' }],
    ['#Ordring', { code: 'no-node', nearNames: [{ node: 'Ordering' }] }],
    ['?view=chapter&to=Ordering#stack%20invocation', { nodes: [{ depth: 0 }, { depth: 1 }] }],
  ])('at %j', async (address, facts) => {
    const page = await sameFromAll((library) => pageAt(library, parseAddress(`studio/${address}`), false));
    expect(page).toMatchObject(facts);
  });

  test('has its code linked', async () => {
    const page = await sameFromAll((library) => pageAt(library, parseAddress('studio/#News'), false));
    expect(JSON.stringify(page.tree)).toContain('"target":{"node":"Library","at":"mix-glaze"}');
  });

  test.each(['Script', 'Index'])('%s as original text', async (node) => {
    const page = await sameFromAll((library) => pageAt(library, parseAddress(`studio/#${node}`), true));
    expect(page.tree.blocks[0].type).toBe('original');
    expect(JSON.stringify(page.tree)).toMatch(/"type":"link"/);
    expect(JSON.stringify(page.tree)).not.toMatch(/isBroken/);
  });
});

const ref = { via: 'path', manual: 'studio' } as const;

test('the contents', async () => {
  const contents = await sameFromAll((library) => library.using(ref, (reader) => reader.contents()));
  expect(contents).toHaveLength(STUDIO_NODES.length + 1 + FILLERS.length);
});

test('an image', async () => {
  for (const library of Object.values(ways)) {
    const { url } = await library.using(ref, (reader) => reader.image('hidden-picture.png'));
    expect(Buffer.from(await (await fetch(url)).arrayBuffer())).toEqual(PNG);
  }
});

test.each([
  ['all', 'cracked bowl', 'Care'],
  ['nodes', 'cone ten', 'Keys'],
  ['index', 'kintsugi', 'Care'],
  ['text', 'last longer', 'Care'],
  ['regex', 'damp[e]r', 'fire invocation'],
] as const)('a search in %s for %j', async (kind, query, node) => {
  const { hits } = await sameFromAll(async (library) => {
    let last;
    const request = { query, kind, everywhere: false, current: ref, limit: 10 };
    for await (last of search(library, request, { pause: () => undefined, isStopped: () => false }));
    return { hits: last.hits };
  });
  expect(hits[0].node).toBe(node);
  if (kind !== 'nodes') expect(hits[0].excerpt.join('')).not.toBe('');
});

test('serve answers for the files that build wrote', async () => {
  const folder = '_infolio/manuals/studio/';
  const names = readdirSync(join(site, folder)).filter((name) =>
    /^(nodes|names|entries|contents|images|search|hidden)/.test(name),
  );
  for (const name of names) {
    const [built, live] = await Promise.all(
      [host, served].map(async ({ url }) =>
        Buffer.from(await (await fetch(url + folder + name)).arrayBuffer()),
      ),
    );
    expect(live.equals(built), name).toBe(true);
  }
});

test('serve gives one node of a piece, if it is asked to', async () => {
  const folder = '_infolio/manuals/studio/';
  const get = (url) => downloadJson(new URL(url));
  const { manuals } = await get(`${served.url}_infolio/catalog.json`);
  const { files, pieceSizes } = await get(served.url + folder + manuals[0].manifest);
  const [key, version] = Object.entries(files)[pieceSizes.findIndex((size) => size > 1)];
  const url = served.url + folder + compiledName(key, version);
  expect(await get(`${url}?only=1`)).toEqual([(await get(url))[1]]);
});

test('removing a manual releases its blob URLs', async () => {
  const { url } = await ways.file.using(ref, (reader) => reader.image('hidden-picture.png'));
  await ways.file.remove('studio');
  await vi.waitFor(() => expect(fetch(url)).rejects.toThrow());
});
