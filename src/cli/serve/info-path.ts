import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, delimiter, dirname, isAbsolute, join } from 'node:path';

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
export function infoFolders({ INFOPATH = '', PATH = '' } = process.env): string[] {
  const split = (list: string): string[] => list.split(delimiter).filter(Boolean);
  // As for `info`, the word PATH stands for the manuals that were installed with the programs on it.
  const besidePrograms = split(PATH)
    .filter((folder) => isAbsolute(folder) && /^s?bin$/.test(basename(folder)))
    .flatMap((folder) => ['share/info', 'info'].map((below) => join(dirname(folder), below)));
  const named = [...split(INFOPATH), 'PATH'].flatMap((folder) =>
    folder === 'PATH' ? besidePrograms : folder,
  );
  return [...new Set([...named, ...STANDARD_FOLDERS])].filter((folder) => existsSync(folder));
}
