import { zipSync } from 'fflate';
import { packTar } from 'modern-tar';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { directoryOf } from '../src/library/directory.ts';
import { importFiles } from '../src/library/imported/import-files.ts';
import { ImportedManuals } from '../src/library/imported/imported-manuals.ts';
import { ManualList } from '../src/library/manual-list.ts';
import { PNG } from './support/files.js';
import { splitInfo } from './support/info.js';
import { memoryStore } from './support/memory-library.ts';
import { pottery, WHEEL } from './support/pottery.js';

describe('importing', () => {
  /** For each manual its files, and for each problem its message. */
  async function imported(files) {
    const results = [];
    const picked = Object.entries(files).map(([path, content]) => ({
      path,
      content: new Blob([content as string]),
    }));
    for await (const result of importFiles(picked, () => {}))
      results.push(result instanceof Error ? result.message : [...result.files.keys()]);
    return results;
  }
  const inFolder = {
    'doc/pottery.info': pottery(),
    'doc/figures/kiln.png': PNG,
    'doc/unused.png': PNG,
    'doc/README': 'Words.',
  };

  test('a folder gives each manual just its own files', async () => {
    expect(await imported(inFolder)).toEqual([['pottery.info', 'figures/kiln.png']]);
  });

  test('files picked together find each other', async () => {
    const files = { ...splitInfo(WHEEL, 'wheel.info'), 'pottery.info': pottery(), 'kiln.png': PNG };
    expect(await imported(files)).toEqual([
      ['wheel.info', 'wheel.info-1', 'wheel.info-2'],
      ['pottery.info', 'kiln.png'],
    ]);
  });

  test('a zip archive', async () => {
    const zip = zipSync(
      Object.fromEntries(
        Object.entries(inFolder).map(([path, content]) => [path, new Uint8Array(Buffer.from(content))]),
      ),
    );
    expect(await imported({ 'a.zip': zip })).toEqual([['pottery.info', 'figures/kiln.png']]);
  });

  test('a gzipped tar archive with long names and a linked image', async () => {
    const folder = `./${'long/'.repeat(30)}`;
    const file = (name, body) => ({ header: { name, size: Buffer.byteLength(body) }, body });
    const link = {
      header: {
        name: `${folder}figures/kiln.png`,
        size: 0,
        type: 'symlink' as const,
        linkname: '../../k.png',
      },
    };
    const tar = await packTar([
      file(`${folder}pottery.info`, pottery()),
      file(`${folder.slice(0, -5)}k.png`, PNG),
      link,
    ]);
    expect(await imported({ 'a.tar.gz': gzipSync(tar) })).toEqual([['pottery.info', 'figures/kiln.png']]);
  });

  test('what cannot be read is named, and the rest is opened', async () => {
    expect(await imported({ 'bad.info': '', 'wheel.info': WHEEL })).toEqual([
      'bad.info: is empty',
      ['wheel.info'],
    ]);
    expect(await imported({ 'notes.pdf': '%PDF' })).toEqual([
      'notes.pdf: is a PDF document, not an Info file',
    ]);
    expect(await imported({ 'src/main.c': 'int x;' })).toEqual(['src: holds no Info manual']);
  });
});

describe('imported manuals', () => {
  const manual = (files) => ({
    manual: { name: 'm', title: 'M', entries: [], main: 'm.info', changed: 0 },
    files: new Map(Object.entries(files).map(([path, text]) => [path, Buffer.from(text as string)])),
  });

  test('a name that clashes gets a number', async () => {
    const manuals = new ImportedManuals(memoryStore());
    await manuals.add(manual({ 'm.info': 'one' }), ['M']);
    await manuals.add(manual({ 'm.info': 'two' }), ['M']);
    expect((await manuals.list()).map(({ name }) => name)).toEqual(['m-2', 'm-3']);
    expect(String((await manuals.files('m-2')).get('m.info'))).toBe('one');
  });

  test('the same manual again only adds what it lacked', async () => {
    const manuals = new ImportedManuals(memoryStore());
    await manuals.add(manual({ 'm.info': 'one', 'm.info-1': 'a' }), []);
    await manuals.add(manual({ 'm.info': 'one', 'm.info-2': 'b' }), []);
    expect(await manuals.list()).toHaveLength(1);
    expect([...(await manuals.files('m')).keys()]).toEqual(['m.info', 'm.info-1', 'm.info-2']);
  });

  test('a manual that storage refuses is held all the same', async () => {
    const manuals = new ImportedManuals({ ...memoryStore(), add: () => Promise.reject(new Error('full')) });
    expect(await manuals.add(manual({ 'm.info': 'one' }), [])).toMatchObject({ manual: { held: 'refused' } });
    expect(await manuals.list()).toMatchObject([{ name: 'm', held: 'refused' }]);
  });
});

describe('the list', () => {
  const entry = (section, label, manual, node = 'Top') => ({ section, label, manual, node, description: '' });
  const hosted = (name, more = {}) => ({
    name,
    title: name.toUpperCase(),
    entries: [],
    path: name,
    folder: `${name}/`,
    main: '',
    ...more,
  });
  const list = new ManualList({
    catalog: {
      format: 1,
      app: '',
      homes: [],
      manuals: [
        hosted('core'),
        hosted('faq', { path: 'ed/faq', entries: [entry('basics', 'FAQ', 'renamed')] }),
        hosted('bare'),
        hosted('core-2', { isCopy: true }),
      ],
      dir: [
        entry('Basics', 'ls', 'core', 'ls use'),
        entry('Gone', 'Loom', 'loom'),
        entry('Basics', 'ls', 'core', 'ls use'),
      ],
    },
    imported: [{ name: 'bare', title: '', entries: [], main: '', changed: 0 }],
  });

  test('the directory lists each manual once, merges sections and sets the absent apart', () => {
    const { manuals, sections, absent } = directoryOf(list);
    expect(manuals.map(({ label }) => label)).toEqual(['bare', 'core', 'faq']);
    expect(sections.map(({ title, entries }) => [title, ...entries.map(({ label }) => label)])).toEqual([
      ['Basics', 'ls', 'FAQ'],
    ]);
    expect(absent.map(({ label }) => label)).toEqual(['Loom']);
  });

  test('a name is tried as a manual, a path and a label', () => {
    expect(
      ['ed/faq', 'CORE', 'x/core'].map((manual) => list.find({ via: 'uri', manual }).hosted.name),
    ).toEqual(['faq', 'core', 'core']);
    expect(list.findLabel('LS')).toEqual({ via: 'path', manual: 'core', node: 'ls use' });
  });

  test("a site's manual and an imported one of one name both keep an address", () => {
    expect(list.find({ via: 'path', manual: 'bare' }).hosted).toBeDefined();
    expect(list.find({ via: 'uri', manual: 'bare' }).imported).toBeDefined();
  });
});
