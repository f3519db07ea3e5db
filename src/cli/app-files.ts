import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { DATA_FOLDER } from '../library/hosted/catalog.ts';

export const GUIDE_PATH = `${DATA_FOLDER}/guide/infolio.info`;

/** The built app, which lies beside the built command. */
export function appFolder(): string {
  const folder = join(fileURLToPath(import.meta.url), '../../app');
  if (!existsSync(join(folder, 'index.html')))
    throw new Error(`${folder}: the app is not built; run npm run build`);
  return folder;
}
