import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { InfoError } from '../../format/errors.ts';
import { type Branding, DATA_FOLDER } from '../../library/hosted/catalog.ts';
import type { Settings } from '../config/settings.ts';
import { escapeHtml, shortHash } from './shell.ts';

export const BRANDING_FOLDER = `${DATA_FOLDER}/site/`;

/** The app with one site's branding. */
export interface BrandedApp {
  /** The app's page, with the site's title, icon and style sheets. */
  template: string;
  /** Changes when the template or one of the files does. */
  version: string;
  /** By path on the site. */
  files: Map<string, Uint8Array>;
  /** A path on the site. */
  icon?: string;
  accent?: string;
  branding: Branding;
}

export function brandApp(bareTemplate: string, settings: Settings): BrandedApp {
  const { title, links, footer, url, accent } = settings;
  const files = new Map<string, Uint8Array>();
  const add = (extension: string, bytes: Uint8Array): string => {
    const path = BRANDING_FOLDER + shortHash(bytes) + extension;
    files.set(path, bytes);
    return path;
  };
  const copy = (key: 'logo' | 'icon' | 'styleSheet'): string | undefined =>
    settings[key] && add(extname(settings[key]), readConfigured(settings[key], key));

  const logo = copy('logo');
  const icon = copy('icon') ?? logo;
  const accents = accentStyles(settings);
  const sheets = [accents && add('.css', Buffer.from(accents)), copy('styleSheet')].filter(Boolean);
  const template = bareTemplate
    .replace(/(?<=<title>)[^<]*/, (given) => (title === undefined ? given : escapeHtml(title)))
    .replace(/(?<=<link rel="icon" href=")[^"]*/, (given) => (icon ? `./${icon}` : given))
    .replace('<title>', accent ? `<meta name="theme-color" content="${accent}">$&` : '$&')
    .replace('</head>', `${sheets.map((path) => `<link rel="stylesheet" href="./${path}">`).join('')}$&`);

  const versions = settings.versions?.map((each) => ({ ...each, url: each.url.replace(/(?<=[^/])$/, '/') }));
  const own = url
    ? versions?.filter((each) => URL.canParse(each.url, url) && new URL(each.url, url).href === url)
    : [];
  const version = settings.version ?? (own?.length === 1 ? own[0].label : undefined);
  const branding = { title, logo, links, footer, version, versions };
  return { template, version: shortHash(template, logo ?? ''), files, icon, accent, branding };
}

function readConfigured(file: string, key: string): Uint8Array {
  try {
    return readFileSync(file);
  } catch (error) {
    const isAbsent = (error as NodeJS.ErrnoException).code === 'ENOENT';
    throw new InfoError(
      'no-file',
      file,
      `the configured “${key}” ${isAbsent ? 'is not there' : 'cannot be read'}`,
    );
  }
}

/** A file of its own, since the security policy allows no inline styles. */
function accentStyles({ accent, darkAccent }: Settings): string | undefined {
  const dark = darkAccent ?? (accent && `color-mix(in srgb, ${accent} 45%, white)`);
  if (!dark) return undefined;
  const colours = (colour: string, tint: number): string =>
    `{--accent:${colour};--accent-tint:color-mix(in srgb, ${colour} ${tint}%, var(--background))}`;
  return [
    accent ? `:root${colours(accent, 10)}.site-title svg{fill:${accent}}` : '',
    `@media screen{:root[data-theme=dark]${colours(dark, 16)}}`,
    `@media screen and (prefers-color-scheme:dark){:root:not([data-theme=light])${colours(dark, 16)}}`,
  ].join('\n');
}
