import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin, Rolldown } from 'vite';

interface Manifest {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
}

const PACKAGE_FOLDER = /^\0?(.*\/node_modules\/(?:@[^/]+\/)?[^/]+)\//;

/**
 * Lists the licence of every package in a build, in the file that `fileNames` has for its environment.
 * Vite's own list leaves out what is bundled into workers.
 */
export function licenceNotices(fileNames: Record<string, string>): { plugin: Plugin; workerPlugin: Plugin } {
  /** The bundled files of each package, by its folder. Environments are built one after the other. */
  const packages = new Map<string, Set<string>>();
  const gather = (bundle: Rolldown.OutputBundle): void => {
    for (const id of Object.values(bundle).flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []))) {
      const folder = PACKAGE_FOLDER.exec(id)?.[1];
      if (folder) packages.set(folder, (packages.get(folder) ?? new Set<string>()).add(id));
    }
  };
  return {
    workerPlugin: { name: 'worker-licence-notices', generateBundle: (_, bundle) => gather(bundle) },
    plugin: {
      name: 'licence-notices',
      apply: 'build',
      generateBundle(_, bundle) {
        gather(bundle);
        const notices = [...packages].map(([folder, files]) => noticeOf(folder, [...files])).sort();
        packages.clear();
        const source = ['# Licences', 'Infolio bundles these packages.', ...new Set(notices)].join('\n\n');
        this.emitFile({ type: 'asset', fileName: fileNames[this.environment.name], source: `${source}\n` });
      },
    },
  };
}

function noticeOf(folder: string, bundledFiles: string[]): string {
  const read = (path: string): string => readFileSync(path, 'utf8').trim();
  const { name, version, license, author } = JSON.parse(read(join(folder, 'package.json'))) as Manifest;
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|copyright|notice)/i.test(file))
    .map((file) => read(join(folder, file)));
  // A package without a licence file may have its notice in a comment, which minifying drops.
  const comments = (): string[] =>
    bundledFiles.flatMap((file) =>
      /^[^\0?]*$/.test(file) ? (read(file).match(/\/\*![^]*?\*\//g) ?? []) : [],
    );
  const credit = author ? [`By ${typeof author === 'string' ? author : author.name}.`] : [];
  return [
    `## ${name} - ${version}${license ? ` (${license})` : ''}`,
    ...(texts.length > 0 ? texts : [...credit, ...comments()]),
  ].join('\n\n');
}
