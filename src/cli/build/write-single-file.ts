import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { SINGLE_FILE_START } from './single-file.tsx';

/** `output` is the file itself if it is named like one, and else a folder that gets a file for each manual. */
export function singleFilePaths(output: string, names: string[]): string[] {
  const status = statSync(output, { throwIfNoEntry: false });
  const isFile = status ? !status.isDirectory() : /\.html?$/i.test(output);
  if (isFile && names.length > 1)
    throw new Error(`${output}: one file holds one manual, and there are ${names.length}; name a folder`);
  const paths = isFile ? [output] : names.map((name) => join(output, `${name}.html`));
  const foreign = paths.find((path) => existsSync(path) && !isOwn(path));
  if (foreign)
    throw new Error(
      `${foreign}: infolio did not write this, and will not replace it; move it or choose another name`,
    );
  return paths;
}

function isOwn(path: string): boolean {
  const status = statSync(path);
  return status.isFile() && (status.size === 0 || readFileSync(path, 'latin1').startsWith(SINGLE_FILE_START));
}

/** Writes a temporary file and renames it, so that a failure leaves the old one intact. */
export function replaceFile(path: string, content: string): void {
  const draft = join(dirname(path), `.${basename(path)}.${process.pid}`);
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(draft, content);
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}
