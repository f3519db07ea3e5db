// A site's catalog: its settings and manuals, from `infolio serve` or a built site.
import { pageName } from '../../address/page-name.ts';
import { encodePart } from '../../address/percent.ts';
import type { WebHome } from '../../address/web-home.ts';
import type { DirEntry } from '../../format/dir.ts';

export const CATALOG_FORMAT = 1;

/** Holds the app and the compiled data. A site's other folders are named after manuals. */
export const DATA_FOLDER = '_infolio';
export const CATALOG_PATH = `${DATA_FOLDER}/catalog.json`;
export const MANUALS_FOLDER = `${DATA_FOLDER}/manuals/`;
/** The folder of the site-wide search index. No manual can have this name. */
export const SITE_INDEX_NAME = '_search';
export const SITE_INDEX_FOLDER = `${MANUALS_FOLDER}${SITE_INDEX_NAME}/`;
/** The app's HTML shell. Offline, the service worker serves it for any page. */
export const SHELL_PATH = `${DATA_FOLDER}/shell.html`;
/** The licences of Infolio and of the packages in the app. */
export const LICENCES_PATH = `${DATA_FOLDER}/licenses.html`;
export const SERVICE_WORKER_PATH = 'infolio-sw.js';

/** The page of a manual's copying notice. It cannot clash with a node's page, where `_` starts a hex escape. */
export const NOTICE_FILE = '_copying.html';

export interface ManualSummary {
  name: string;
  title: string;
  /** The manual's own `dir` entries. */
  entries: DirEntry[];
}

/** Its `title` and `language` may be configured or come from Texinfo source, so they override the Info file's. */
export interface HostedManual extends ManualSummary {
  /** Its name with the subfolder it was found in, as in `emacs/efaq`. */
  path: string;
  /** The folder of its compiled files. The bare app's manuals have none. */
  folder: string;
  /** The name of its manifest there, which changes with the manual. */
  manifest?: string;
  /** Its main Info file, in the catalogs of releases that had no manifests. */
  main?: string;
  language?: string;
  hasNotice?: boolean;
  /** On a built site, about how many bytes a literal search of all its text fetches. */
  textBytes?: number;
  /** A duplicate of an earlier manual, found in another folder. */
  isCopy?: boolean;
  /** Absent if it has no pre-rendered pages. */
  pages?: Pages;
  /** Under `serve`, texi2any's errors and warnings. `manifest` changes when they do. */
  messages?: string[];
}

export interface Pages {
  /** The pages are in the site's root, and not in the manual's folder. */
  isFlat?: boolean;
  /** The few nodes whose file is not named by texi2any's rule, as in `{ Index: 'Index.2.html' }`. */
  renamed?: Record<string, string>;
  /** The renamed nodes that also have a copy under texi2any's name, such as `Index.html`. */
  copied?: string[];
}

export interface SiteLink {
  label: string;
  /** Absolute, or relative to the site's root. */
  url: string;
}

/** Another version or language of the site. Its `url` is its root, with a last slash. */
export interface SiteVersion extends SiteLink {
  /** The manual's name on that site, if it differs. */
  manual?: string;
  /** Whether that site's pages are in its root, if that differs from this site. */
  flat?: boolean;
}

/** A site's configured title, logo, links and versions. The icon, accent colour and style sheet are linked in each page's head. */
export interface Branding {
  title?: string;
  /** A path on the site. */
  logo?: string;
  links?: SiteLink[];
  footer?: string;
  /** The label of the entry in `versions` that this site is. */
  version?: string;
  versions?: SiteVersion[];
}

export interface Catalog extends Branding {
  format: number;
  /** Changes when the app does. */
  app: string;
  /** The site's public address, with a last slash. */
  url?: string;
  manuals: HostedManual[];
  /** From `dir` files. */
  dir: DirEntry[];
  homes: [string, WebHome][];
  /** The version of the site-wide search index. A site of few manuals has none. */
  searchIndex?: string;
  /** Under `serve`, what went wrong outside any manual: the configuration, or a source that gave no output. */
  messages?: string[];
  /** The name of the one manual that `serve` was given. The user guide is listed after it. */
  onlyManual?: string;
  /** Only on a built site: the deployment's version, and the files that the app needs offline. */
  built?: { version: string; appFiles: string[] };
}

/** The manual of a single-manual site, which gives the site its title and front page. */
export function onlyManualOf({ built, onlyManual, manuals }: Catalog): HostedManual | undefined {
  return built && manuals.length === 1 ? manuals[0] : manuals.find(({ name }) => name === onlyManual);
}

/** The folder of a manual's pre-rendered pages, as an address from the site's root. */
export function pagesFolder({ name, pages }: HostedManual): string {
  return pages?.isFlat ? '' : `${encodePart(name)}/`;
}

/**
 * The address of a node's pre-rendered page from the site's root, such as `gawk/Regexp.html`, or `gawk/` for Top.
 * `node` is a node's own name, not an anchor's.
 */
export function pageOf(manual: HostedManual, node: string): string | undefined {
  if (!manual.pages) return undefined;
  const { renamed = {} } = manual.pages;
  const file = Object.hasOwn(renamed, node) ? renamed[node] : `${pageName(node)}.html`;
  return pagesFolder(manual) + (file === 'index.html' ? '' : file);
}

/** The page's canonical address. It prefers texi2any's file name, if the site has that file. */
export function canonicalPageOf(manual: HostedManual, node: string): string | undefined {
  return pageOf(
    manual.pages?.copied?.includes(node) ? { ...manual, pages: { ...manual.pages, renamed: {} } } : manual,
    node,
  );
}
