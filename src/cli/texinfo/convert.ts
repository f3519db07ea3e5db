import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';
import { InfoError } from '../../format/errors.ts';
import type { FileStamps } from '../file-stamps.ts';
import { type Declarations, declarationsIn, decodeExpansion } from './expansion.ts';
import { gatherImages, spellOutImages, type TexinfoImages } from './images.ts';
import { type Scan, scanTexinfo } from './scan.ts';
import { isFile, SearchPath, type TexinfoOptions } from './search-path.ts';
import { ConversionError, isError, missingImageMessage, withFolders } from './messages.ts';

/** Texinfo source as texi2any made it into Info, with what an Info file has no room for. */
export interface Conversion extends Declarations {
  info: { path: string; bytes: Uint8Array };
  images: TexinfoImages;
  nodes: Scan['nodes'];
  /** texi2any's warnings, and with `force` its errors. */
  messages: string[];
}

/** texi2any stops at 100 errors unless told otherwise. */
const MOST_ERRORS = 100_000;
/** Perl's remark when texi2any 6 writes the expanded source, which the author did not ask for. */
const EXPANSION_NOISE = 'Wide character in print';

export async function convertTexinfo(
  file: string,
  options: TexinfoOptions,
  stamps: FileStamps,
): Promise<Conversion> {
  if (!isFile(file)) throw new InfoError('no-file', file, 'there is no such file');
  const { name, nodes, includes, needsOwnFolder } = scanTexinfo(file, options, stamps);
  const searchPath = new SearchPath(file, options, stamps);
  const runFolder = needsOwnFolder ? dirname(file) : '.';
  const scratch = mkdtempSync(join(tmpdir(), 'infolio-'));
  const [output, expanded] = [join(scratch, `${name}.info`), join(scratch, 'expanded')];
  const toInfo = (source: string, ...more: string[]): Promise<string[]> =>
    texi2any(file, runFolder, [
      ...['--info', '--no-split', '--output', output, `--error-limit=${MOST_ERRORS}`],
      ...searchPath.folders.flatMap((folder) => ['-I', resolve(folder)]),
      ...(options.define ?? []).flatMap((definition) => ['-D', definition]),
      ...more,
      source,
    ]);

  try {
    const given = needsOwnFolder || file.startsWith('-') ? resolve(file) : file;
    let messages = await toInfo(given, '--macro-expand', expanded, ...(options.force ? ['--force'] : []));
    messages = withFolders(messages, [file, ...[...includes].map((path) => relative('.', path))]);
    if (!isFile(output)) throw new ConversionError(file, messages, !options.force && messages.some(isError));

    const expansion = isFile(expanded) ? decodeExpansion(await readFile(expanded)) : '';
    const { text, names, unnoticed } = spellOutImages(expansion, searchPath, runFolder);
    messages = messages.concat(unnoticed.map((image) => missingImageMessage(file, image)));
    if (names.length > 0) {
      await writeFile(expanded, text);
      // Its messages would repeat the first run's, with lines that are not the author's.
      await toInfo(expanded, '--force');
      const found = new Set(names.map((image) => `${image}.txt`));
      messages = messages.filter((message) => !found.has(/ file `(.*)'/.exec(message)?.[1] ?? ''));
    }
    const { bytes, images } = gatherImages(await readFile(output), searchPath);
    const { title, language, description } = declarationsIn(expansion);
    return {
      info: { path: `${name}.info`, bytes },
      images,
      nodes,
      messages,
      title: title && (await plainText(title, file, scratch)),
      language,
      description: description && (await plainText(description, file, scratch)),
    };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

async function plainText(texinfo: string, file: string, scratch: string): Promise<string> {
  if (!/@|--|``/.test(texinfo)) return texinfo;
  await writeFile(join(scratch, 'line.texi'), `@documentencoding UTF-8\n@w{${texinfo}}\n`);
  await texi2any(file, scratch, ['--plaintext', '--force', '--output', 'line.txt', 'line.texi']);
  const text = await readFile(join(scratch, 'line.txt'), 'utf8').catch(() => texinfo);
  return text.replace(/\s+/g, ' ').trim();
}

/** Gives its messages, in English so that they can be told apart. */
function texi2any(file: string, cwd: string, args: string[]): Promise<string[]> {
  const env = { ...process.env, LANGUAGE: 'en' };
  return new Promise((succeed, reject) => {
    execFile('texi2any', args, { cwd, env, maxBuffer: Infinity }, (error, _, stderr) => {
      if (error?.code !== 'ENOENT')
        return succeed(stderr.split('\n').filter((line) => line && !line.startsWith(EXPANSION_NOISE)));
      const advice = 'install GNU Texinfo (apt install texinfo, brew install texinfo) or give the Info file';
      reject(new InfoError('unsupported', file, `converting Texinfo source needs texi2any; ${advice}`));
    });
  });
}
