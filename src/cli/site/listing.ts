// How a site's catalog lists the manuals that were found.
import { closest } from 'fastest-levenshtein';
import { freeName, isDirectoryName } from '../../address/manual-name.ts';
import {
  DATA_FOLDER,
  type HostedManual,
  MANUALS_FOLDER,
  SERVICE_WORKER_PATH,
  SITE_INDEX_NAME,
} from '../../library/hosted/catalog.ts';
import type { Settings } from '../config/settings.ts';
import type { FoundManual } from '../discovery.ts';

/** Windows reserves these names for devices, with any extension. */
export function isReservedName(name: string): boolean {
  return /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(name);
}

/** Gives each manual a safe folder name that is unique on case-insensitive file systems too. */
export function siteNamer(): (name: string) => string {
  const taken = new Set([
    DATA_FOLDER,
    SERVICE_WORKER_PATH,
    SITE_INDEX_NAME,
    'index.html',
    '404.html',
    'sitemap.xml',
  ]);
  return (name) => {
    const safe = name.replace(/[\\/:*?"<>|\0-\x1f\x7f]|^\.|[. ]$/g, '_');
    const free = freeName(
      isReservedName(safe) ? `_${safe}` : safe,
      (candidate) => taken.has(candidate.toLowerCase()) || isDirectoryName(candidate),
    );
    taken.add(free.toLowerCase());
    return free;
  };
}

/** A manual's entry in the catalog, without its manifest. */
export function listingOf(
  { summary, path, hasNotice, isCopy, input }: FoundManual,
  name: string,
  { manuals = {} }: Settings,
): HostedManual {
  const configured = Object.hasOwn(manuals, name) ? manuals[name] : undefined;
  return {
    ...summary,
    name,
    path,
    folder: `${MANUALS_FOLDER}${name}/`,
    title: configured?.title ?? input.texinfo?.title ?? summary.title,
    language: configured?.language?.replaceAll('_', '-') ?? input.texinfo?.language,
    hasNotice: hasNotice || undefined,
    isCopy: isCopy || undefined,
  };
}

/** A message for each configured manual that is not among those found. */
export function unknownManuals({ manuals = {} }: Settings, names: string[]): string[] {
  return Object.keys(manuals)
    .filter((name) => names.length > 0 && !names.includes(name))
    .map(
      (name) =>
        `“manuals” configures “${name}”, which was not found; the nearest is “${closest(name, names)}”`,
    );
}
