import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { InfoError } from '../../format/errors.ts';
import { type Declarations, declarationsIn } from '../../html/pages.ts';
import type { HtmlEdition } from '../../html/texinfo-manual.ts';
import type { FileStamps } from '../file-stamps.ts';
import { combine } from './combine.ts';
import { ImageGatherer } from './images.ts';
import { ConversionError, isError, mergeMessages, withFolders } from './messages.ts';
import { type Scan, scanTexinfo } from './scan.ts';
import { isFile, SearchPath, type TexinfoOptions } from './search-path.ts';
import { survey } from './survey.ts';
import { texi2any } from './texi2any.ts';

/** What texi2any made of Texinfo source. Plain data, which can be sent to a thread. */
export interface Conversion extends Declarations {
  info: { path: string; bytes: Uint8Array };
  html: HtmlEdition;
  /** Where each image lies on disk, by its `src`. */
  imagePaths: Map<string, string>;
  nodes: Scan['nodes'];
  /** texi2any's warnings, with `force` its errors, and what the pages cannot show. */
  messages: string[];
}

/** texi2any stops at 100 errors unless told otherwise. */
const MOST_ERRORS = 100_000;

/** texi2any ignores settings that its version does not know. */
const HTML_SETTINGS = [
  'OUTPUT_ENCODING_NAME=utf-8',
  // Formulas keep their TeX.
  'HTML_MATH=mathjax',
  'FORMAT_MENU=menu',
  // An <hr> is then the author's.
  'DEFAULT_RULE=<!---->',
  'BIG_RULE=<!---->',
  // Links name the other manual, and not its place on the web.
  'HTMLXREF_MODE=none',
  'CHECK_HTMLXREF=0',
];

export async function convertTexinfo(
  file: string,
  options: TexinfoOptions,
  stamps: FileStamps,
): Promise<Conversion> {
  requireText(file);
  const scan = scanTexinfo(file, options, stamps);
  const searchPath = new SearchPath(file, options, stamps);
  const made = await runBoth(file, scan, searchPath, options);
  const { info, html } = await combine(file, made.info, made.html);

  const images = new ImageGatherer(searchPath, info);
  const bytes = images.gatherFromInfo();
  const losses = await survey(html.pages, images, file, scan.nodes);
  const { title, ...declarations } = declarationsIn(made.html);
  // Without `@settitle`, texi2any makes do with Top's heading or "Untitled Document".
  const declared = scan.hasTitle ? title : undefined;
  return {
    ...declarations,
    title: declared,
    info: { path: `${scan.name}.info`, bytes },
    html: { ...html, title: declared, images: images.directives },
    imagePaths: images.paths,
    nodes: scan.nodes,
    messages: [...made.messages, ...losses],
  };
}

/** Rejects the inputs that texi2any would silently turn into an empty manual. */
function requireText(file: string): void {
  if (!isFile(file)) throw new InfoError('no-file', file, 'there is no such file');
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch {
    throw new InfoError('unreadable', file, 'cannot be read: permission denied');
  }
  if (!bytes.toString().trim()) throw new InfoError('not-info', file, 'is empty');
  const start = bytes.subarray(0, 4);
  if (start.includes(0) || /^(?:fffe|feff)/.test(start.toString('hex')))
    throw new InfoError(
      'unsupported',
      file,
      'seems to be UTF-16, which texi2any cannot read; save it as UTF-8',
    );
}

/** Converts to Info and to HTML side by side. */
async function runBoth(
  file: string,
  scan: Scan,
  { folders }: SearchPath,
  { define = [], force }: TexinfoOptions,
): Promise<{ info: Buffer; html: string; messages: string[] }> {
  const scratch = mkdtempSync(join(tmpdir(), 'infolio-'));
  const [info, html, noHomes] = [`${scan.name}.info`, 'pages.html', 'empty.cnf'].map((name) =>
    join(scratch, name),
  );
  const run = async (...args: string[]): ReturnType<typeof texi2any> => {
    const { isDone, messages } = await texi2any(file, scan.needsOwnFolder ? dirname(file) : '.', [
      ...['--no-split', `--error-limit=${MOST_ERRORS}`, ...args],
      ...folders.flatMap((folder) => ['-I', resolve(folder)]),
      ...define.flatMap((definition) => ['-D', definition]),
      scan.needsOwnFolder || file.startsWith('-') ? resolve(file) : file,
    ]);
    return { isDone, messages: withFolders(messages, file, scan.includes) };
  };

  try {
    writeFileSync(noHomes, '');
    const settings = [...HTML_SETTINGS, `HTMLXREF=${noHomes}`].flatMap((setting) => ['-c', setting]);
    const runs = [
      run('--info', '--output', info, ...(force ? ['--force'] : [])),
      // `--force`, since a reference to an Info-only node is an error in HTML.
      run('--html', '--output', html, '--force', '--footnote-style=end', ...settings),
    ];
    // Neither may still be writing when the folder is removed.
    await Promise.allSettled(runs);
    const [asInfo, asHtml] = await Promise.all(runs);
    if (!asInfo.isDone || !isFile(info) || !isFile(html))
      throw new ConversionError(file, asInfo.messages, !force && asInfo.messages.some(isError));
    const bytes = readFileSync(info);
    const messages = mergeMessages(asInfo.messages, asHtml.messages, (name) =>
      bytes.includes(`: ${name}\x7f`),
    );
    return { info: bytes, html: readFileSync(html, 'utf8'), messages };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
