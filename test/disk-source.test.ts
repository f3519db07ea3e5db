import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test } from 'vitest';
import { diskSource, listFiles, openFromDisk } from '../src/api/disk-source.ts';
import { ImageFinder } from '../src/format/images.ts';
import { LIMITS } from '../src/format/limits.ts';
import { infolio, PNG, writeFolder } from './support/files.js';
import { makeInfo } from './support/info.js';

const INFO = makeInfo([{ name: 'Top', text: '*Note Kiln::.' }, { name: 'Kiln' }], { file: 'clay.info' });

async function listed(folder) {
  const skipped = [];
  const files = await listFiles(folder, ({ message }) => skipped.push(message.replace(folder, 'DIR')));
  return { files, skipped };
}

describe('pipes', () => {
  test.each(['-', '/dev/stdin'])('%s is read, and named by its headers', (path) => {
    expect(infolio(['render', path, 'Top'], { input: gzipSync(INFO) }).stdout).toContain(
      'href="info:clay#Kiln"',
    );
  });

  test('a named pipe is read', async () => {
    const pipe = join(writeFolder(), 'pot.info');
    execFileSync('mkfifo', [pipe]);
    const [manual] = await Promise.all([openFromDisk(pipe), writeFile(pipe, INFO)]);
    expect([manual.name, manual.nodes.length]).toEqual(['pot', 2]);
  });

  test('one that never ends is refused', async () => {
    await expect(openFromDisk('/dev/zero')).rejects.toThrow('/dev/zero: holds more than 320 MiB');
  });
});

describe('a listing says what it leaves out', () => {
  test('a folder that is too deep', async () => {
    const deepest = 'a/'.repeat(LIMITS.folderDepth);
    expect(await listed(writeFolder({ [`${deepest}m`]: '', [`${deepest}b/n`]: '' }))).toEqual({
      files: [`${deepest}m`],
      skipped: [`DIR/${deepest}b: was not searched: it is more than 6 folders down`],
    });
  });

  test('entries past the limit', async () => {
    const { archiveEntries } = LIMITS;
    onTestFinished(() => void Object.assign(LIMITS, { archiveEntries }));
    LIMITS.archiveEntries = 2;
    expect(await listed(writeFolder({ a: '', b: '' }))).toEqual({ files: ['a', 'b'], skipped: [] });
    expect((await listed(writeFolder({ a: '', b: '', c: '' }))).skipped).toEqual([
      'DIR: has more than 2 entries; those from c on were not looked at',
    ]);
  });

  test('a folder that cannot be read', async () => {
    // Permissions would not stop root.
    const folder = join(writeFolder(), 'loop');
    symlinkSync('loop', folder);
    expect((await listed(folder)).skipped).toEqual([expect.stringMatching(/^DIR: cannot be read/)]);
  });
});

// Other systems refuse such names.
test.runIf(process.platform === 'linux')('names that are not UTF-8 are read', async () => {
  const folder = writeFolder();
  const inLatin1 = (path) => Buffer.concat([Buffer.from(`${folder}/`), Buffer.from(path, 'latin1')]);
  mkdirSync(inLatin1('grès'));
  for (const name of ['grès/émail.info', 'grès/èmail.info']) writeFileSync(inLatin1(name), INFO);
  const { files, skipped } = await listed(folder);
  expect(files).toEqual(['gr\ufffds/\ufffdmail.info']);
  expect(skipped).toEqual([expect.stringContaining('not UTF-8 and reads like another')]);
  expect((await openFromDisk(join(folder, files[0]))).nodes).toHaveLength(2);
});

test('a built site is no input, but its owner’s files in it are', async () => {
  const folder = writeFolder({
    'site/_infolio/written.json': JSON.stringify({ format: 1, files: ['index.html', 'm/a.png'] }),
    'site/_infolio/manuals/m.info.gz': '',
    'site/index.html': '',
    'site/m/a.png': PNG,
    'site/m/own.png': PNG,
  });
  expect(await listed(folder)).toEqual({ files: ['site/m/own.png'], skipped: [] });
  expect((await listed(join(folder, 'site'))).files).toEqual(['m/own.png']);
  const finder = new ImageFinder(diskSource(folder), 'm');
  expect([await finder.find('site/m/a.png'), await finder.find('site/m/own.png')]).toMatchObject([
    undefined,
    { type: 'png' },
  ]);
});
