// What a site says about itself, whether `infolio serve` answers or a plain file server.
import type { WebHome } from '../../address/web-home.ts';
import type { Manual } from '../../document/manual.ts';
import { type DirEntry, parseDirPreamble } from '../../format/dir.ts';

export const CATALOG_FORMAT = 1;

/** The one folder of a site that is not a manual's. */
export const DATA_FOLDER = '_infolio';
export const CATALOG_PATH = `${DATA_FOLDER}/catalog.json`;
/** The app's page, with which the service worker answers any address when there is no network. */
export const SHELL_PATH = `${DATA_FOLDER}/shell.html`;
export const SERVICE_WORKER_PATH = 'infolio-sw.js';

/** The files in a hosted manual's folder. */
export const MANUAL_FILES = {
  /** The folder of its Info files. */
  info: 'info/',
  /** Pairs of a directive's `src` and a `PageImage`, addressed from the manual's folder. */
  images: 'images.json',
  /** Every other file in the folder, for keeping a copy. */
  listing: 'files.json',
};

export interface ManualSummary {
  name: string;
  title: string;
  /** What it asks to be listed as. */
  entries: DirEntry[];
}

export interface HostedManual extends ManualSummary {
  /** Its name with the subfolder it was found in, as in `emacs/efaq`. */
  path: string;
  /** Its folder on the site. The name changes with the content, so versions never mix. */
  folder: string;
  main: string;
  /** If it is also there in pieces: into how many files its names are split. */
  nameShards?: number;
}

export interface Catalog {
  format: number;
  /** Changes when the app does. */
  app: string;
  title?: string;
  manuals: HostedManual[];
  /** From `dir` files. */
  dir: DirEntry[];
  homes: [string, WebHome][];
  /** A built site has these: a name for this deployment, and the files that the app needs offline. */
  built?: { version: string; appFiles: string[] };
}

export function summaryOf(manual: Manual): ManualSummary {
  return { name: manual.name, title: manual.title, entries: parseDirPreamble(manual.preamble) };
}
