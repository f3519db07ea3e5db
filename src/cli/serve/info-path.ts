import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

const STANDARD_FOLDERS = [
  join(homedir(), '.local/share/info'),
  join(homedir(), '.guix-profile/share/info'),
  join(homedir(), '.nix-profile/share/info'),
  '/opt/homebrew/share/info',
  '/opt/local/share/info',
  '/usr/local/share/info',
  '/usr/local/info',
  '/usr/share/info',
  '/usr/info',
  '/run/current-system/sw/share/info',
  '/run/current-system/profile/share/info',
];

/** The folders of this machine's own manuals, those in INFOPATH first. */
export function infoFolders(): string[] {
  const named = (process.env.INFOPATH ?? '').split(delimiter).filter(Boolean);
  return [...new Set([...named, ...STANDARD_FOLDERS])].filter((folder) => existsSync(folder));
}
