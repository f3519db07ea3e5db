import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { manualNameOfFile } from '../../address/manual-name.ts';
import { collapseSpace } from '../../format/names.ts';
import type { FileStamps } from '../file-stamps.ts';
import {
  isFile,
  SearchPath,
  startsWithDots,
  type TexinfoOptions,
  withoutTexinfoSuffix,
} from './search-path.ts';

/** A quick scan of Texinfo source, without texi2any. It ignores conditionals, so it may list too many files. */
export interface Scan {
  /** From `@setfilename`, or else the file's own. */
  name: string;
  /** It starts as a manual does, and not as a chapter. */
  isManual: boolean;
  hasTitle: boolean;
  /** Absolute paths. */
  includes: Set<string>;
  /** Where each `@node` line stands. */
  nodes: Map<string, { file: string; line: number }>;
  /** It has a relative `@include` that only resolves if texi2any runs in the source's folder. */
  needsOwnFolder: boolean;
}

const COMMAND = /^[ \t]*@(include|verbatiminclude|set|setfilename|settitle|node)[ \t]+(.*)/;
const MANUAL_START = /^(\ufeff?\\input[ \t]+texinfo|@setfilename[ \t]|@node[ \t]+top[ \t]*(,|$))/im;

export function scanTexinfo(file: string, options: TexinfoOptions, stamps: FileStamps): Scan {
  const searchPath = new SearchPath(file, options, stamps);
  const values = new Map(options.define?.map(nameAndValue));
  const includes = new Set<string>();
  const nodes: Scan['nodes'] = new Map();
  let declared: string | undefined;
  let hasTitle = false;
  let needsOwnFolder = false;

  function scanText(path: string, text: string): void {
    text.split('\n').forEach((line, index) => {
      const [, command, rest] = COMMAND.exec(line) ?? [];
      if (!command) return;
      const argument = collapseSpace(
        rest
          .replace(/@c(omment)?(\s.*)?$/, '')
          .replace(/@value\{([\w-]+)\}/g, (use, name: string) => values.get(name) ?? use),
      );
      if (command === 'set') values.set(...nameAndValue(argument));
      else if (command === 'setfilename') declared ??= argument;
      else if (command === 'settitle') hasTitle = true;
      else if (command === 'node') nodes.set(argument.split(',')[0].trim(), { file: path, line: index + 1 });
      else include(argument.replaceAll('@@', '@'), command === 'include');
    });
  }

  function include(name: string, isSource: boolean): void {
    const path = searchPath.find(name);
    if (!path || includes.has(resolve(path))) return;
    needsOwnFolder ||= startsWithDots(name) && !isFile(name);
    includes.add(resolve(path));
    if (isSource) scanText(path, textOf(path));
  }

  stamps.note(file);
  const text = textOf(file);
  scanText(file, text);
  includes.delete(resolve(file));
  const declaredName = declared && !declared.includes('@') && manualNameOfFile(declared);
  const name = declaredName || withoutTexinfoSuffix(basename(file));
  return { name, isManual: MANUAL_START.test(text), hasTitle, includes, nodes, needsOwnFolder };
}

function nameAndValue(text: string): [string, string] {
  const [name, ...value] = text.trim().split(/\s+/);
  return [name, value.join(' ')];
}

export function linesOf(path: string): string[] {
  return textOf(path).split('\n');
}

/** texi2any will say why a file cannot be read. */
function textOf(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}
