import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CLI } from './servers.js';

export function fixture(name) {
  return readFileSync(join(import.meta.dirname, '../fixtures', name));
}

export const PNG = fixture('square.png');

/** Writes files, by relative path, into a folder: a new one below the run's scratch folder unless one is given. */
export function writeFolder(
  files = {},
  folder = mkdtempSync(join(process.env.INFOLIO_TEST_SCRATCH, 'case-')),
) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

export function readFolder(folder) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) =>
    statSync(join(folder, path)).isFile(),
  );
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path), 'utf8')]));
}

/** Runs the built command. */
export function infolio(args, options, command = CLI) {
  return spawnSync(process.execPath, [command, ...args], {
    encoding: 'utf8',
    maxBuffer: Infinity,
    ...options,
  });
}

/** Builds a site from a folder of these files, and reads it. */
export function buildSite(files, { site = writeFolder(), args = ['.'], env = process.env } = {}) {
  const result = infolio(['build', ...args, '-o', site], { cwd: writeFolder(files), env });
  return { ...result, site, files: readFolder(site) };
}
