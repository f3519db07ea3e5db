import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CATALOG_PATH, DATA_FOLDER, SERVICE_WORKER_PATH, SHELL_PATH } from '../library/hosted/catalog.ts';

export const GUIDE_PATH = `${DATA_FOLDER}/guide/infolio.info`;
export const MANIFEST_PATH = `${DATA_FOLDER}/manifest.webmanifest`;

/** The folder of the built app, next to that of the built command. */
export function appFolder(): string {
  const folder = join(fileURLToPath(import.meta.url), '../../app');
  if (!existsSync(join(folder, 'index.html')))
    throw new Error(`${folder}: the app is not built; run npm run build`);
  return folder;
}

export function readAppFile(path: string): Buffer {
  return readFileSync(join(appFolder(), path));
}

/** The app's files except index.html, as paths on a site. Manuals from public/ are left out. */
export function listAppFiles(): string[] {
  const filesIn = (folder: string): string[] =>
    readdirSync(join(appFolder(), folder), { withFileTypes: true })
      .filter((entry) => entry.isFile() && ![CATALOG_PATH, SHELL_PATH].includes(`${folder}/${entry.name}`))
      .map(({ name }) => `${folder}/${name}`)
      .sort();
  return [SERVICE_WORKER_PATH, ...filesIn(DATA_FOLDER), ...filesIn(`${DATA_FOLDER}/app`)];
}
