import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin, Rolldown } from 'vite';
import { licensed } from '../cli/site/script-licence.ts';
import { escapeHtml } from '../cli/site/shell.ts';

interface Manifest {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
}

type Notice = [heading: string, text: string];

const PACKAGE_FOLDER = /^\0?(.*\/node_modules\/(?:@[^/]+\/)?[^/]+)\//;
const OWN_FOLDER = join(import.meta.dirname, '../..');
const INTRODUCTION = "Infolio's licence comes first, and then those of the packages that it bundles.";
/** For the packages that only name their licence. */
const STANDARD_TERMS = new Map<string | undefined, string>([
  ['MIT', read(join(OWN_FOLDER, 'LICENSE')).replace(/^[^]*?(?=Permission is hereby granted)/, '')],
  [
    'ISC',
    `Permission to use, copy, modify, and/or distribute this software for any purpose with or without fee
is hereby granted, provided that the above copyright notice and this permission notice appear in all
copies.

THE SOFTWARE IS PROVIDED "AS IS" AND THE AUTHOR DISCLAIMS ALL WARRANTIES WITH REGARD TO THIS
SOFTWARE INCLUDING ALL IMPLIED WARRANTIES OF MERCHANTABILITY AND FITNESS. IN NO EVENT SHALL THE
AUTHOR BE LIABLE FOR ANY SPECIAL, DIRECT, INDIRECT, OR CONSEQUENTIAL DAMAGES OR ANY DAMAGES
WHATSOEVER RESULTING FROM LOSS OF USE, DATA OR PROFITS, WHETHER IN AN ACTION OF CONTRACT, NEGLIGENCE
OR OTHER TORTIOUS ACTION, ARISING OUT OF OR IN CONNECTION WITH THE USE OR PERFORMANCE OF THIS
SOFTWARE.`,
  ],
]);

/**
 * Lists the licence of every package in a build, in the Markdown or HTML file that `fileNames` has for its
 * environment. Vite's own list leaves out what is bundled into workers. The app's scripts also name theirs.
 */
export function licenceNotices(fileNames: Record<string, string>): { plugin: Plugin; workerPlugin: Plugin } {
  /** The bundled files of each package, by its folder. Environments are built one after the other. */
  const packages = new Map<string, Set<string>>();
  const gather = (bundle: Rolldown.OutputBundle): void => {
    for (const id of chunksOf(bundle).flatMap(({ moduleIds }) => moduleIds)) {
      const folder = PACKAGE_FOLDER.exec(id)?.[1];
      if (folder) packages.set(folder, (packages.get(folder) ?? new Set<string>()).add(id));
    }
  };
  return {
    workerPlugin: {
      name: 'worker-licence-notices',
      generateBundle: { order: 'post', handler: (_, bundle) => (gather(bundle), labelScripts(bundle)) },
    },
    plugin: {
      name: 'licence-notices',
      apply: 'build',
      generateBundle: {
        order: 'post',
        handler(_, bundle) {
          gather(bundle);
          const others = new Map([...packages].map(([folder, files]) => noticeOf(folder, [...files])).sort());
          const notices = [noticeOf(OWN_FOLDER, []), ...others];
          packages.clear();
          if (this.environment.name === 'client') labelScripts(bundle);
          const fileName = fileNames[this.environment.name];
          this.emitFile({
            type: 'asset',
            fileName,
            source: (fileName.endsWith('.html') ? asPage : asMarkdown)(notices),
          });
        },
      },
    },
  };
}

function chunksOf(bundle: Rolldown.OutputBundle): Rolldown.OutputChunk[] {
  return Object.values(bundle).filter((file) => file.type === 'chunk');
}

function labelScripts(bundle: Rolldown.OutputBundle): void {
  for (const chunk of chunksOf(bundle)) chunk.code = licensed(chunk.code);
}

function read(path: string): string {
  return readFileSync(path, 'utf8').trim();
}

function noticeOf(folder: string, bundledFiles: string[]): Notice {
  const { name, version, license, author } = JSON.parse(read(join(folder, 'package.json'))) as Manifest;
  const heading = `${name} - ${version}${license ? ` (${license})` : ''}`;
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|copyright|notice)/i.test(file))
    .map((file) => read(join(folder, file)));
  if (texts.length > 0) return [heading, texts.join('\n\n')];

  // Without a licence file, the notice may be in a comment, which minifying drops.
  const comments = bundledFiles.flatMap((file) =>
    /^[^\0?]*$/.test(file) ? (read(file).match(/\/\*![^]*?\*\//g) ?? []) : [],
  );
  const credit = `Copyright (c) ${(typeof author === 'string' ? author : author?.name) ?? `the authors of ${name}`}`;
  const terms = STANDARD_TERMS.get(license);
  if (!terms)
    throw new Error(`${name} has no licence file; add the terms of ${license} to licence-notices.ts`);
  return [heading, [credit, ...comments, terms].join('\n\n')];
}

function asMarkdown(notices: Notice[]): string {
  return `${['# Licences', INTRODUCTION, ...notices.flatMap(([heading, text]) => [`## ${heading}`, text])].join('\n\n')}\n`;
}

function asPage(notices: Notice[]): string {
  return [
    '<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">',
    '<meta name="color-scheme" content="light dark"><title>Software licences</title>',
    '<style>body { max-width: 50rem; margin: auto; padding: 1rem; font-family: system-ui, sans-serif } pre { white-space: pre-wrap; overflow-wrap: anywhere }</style>',
    `<main><h1>Software licences</h1><p>This site runs on Infolio. Its manuals have their own licences. ${INTRODUCTION}</p>`,
    ...notices.map(([heading, text]) => `<h2>${escapeHtml(heading)}</h2>\n<pre>${escapeHtml(text)}</pre>`),
    '</main></html>\n',
  ].join('\n');
}
