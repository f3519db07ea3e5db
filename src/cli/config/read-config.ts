import { readFileSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { closest } from 'fastest-levenshtein';
import * as v from 'valibot';
import { InfoError, messageOf } from '../../format/errors.ts';
import { CONFIG, type Config, LINK, MANUAL, VERSION } from './schema.ts';

/** The objects that may stand below each key. */
const INNER = new Map<unknown, { entries: object }>([
  ['links', LINK],
  ['versions', VERSION],
  ['manuals', MANUAL],
]);

/** The file's paths are relative to it; the result's are relative to the current folder. */
export function readConfig(file: string): Config {
  const result = v.safeParse(CONFIG, readJson(file));
  if (!result.success) throw new InfoError('damaged', file, result.issues.map(explain).join('; '));
  const config = result.output;
  const here = (path: string): string => (isAbsolute(path) ? path : join(dirname(file), path));
  for (const key of ['output', 'logo', 'icon', 'styleSheet'] as const) config[key] &&= here(config[key]);
  for (const key of ['inputs', 'htmlxref', 'include'] as const) config[key] &&= config[key].map(here);
  if (config.url && !URL.canParse(config.url))
    throw new InfoError('damaged', file, '“url” is no valid address');
  return config;
}

function readJson(file: string): unknown {
  let text: string;
  try {
    text = readFileSync(file, 'utf8');
  } catch (error) {
    const isAbsent = (error as NodeJS.ErrnoException).code === 'ENOENT';
    throw new InfoError(
      'no-file',
      file,
      isAbsent ? 'there is no such file' : `cannot be read: ${messageOf(error)}`,
    );
  }
  try {
    return JSON.parse(text.replace(/^\ufeff/, ''));
  } catch (error) {
    throw new InfoError('damaged', file, `is not JSON: ${messageOf(error)}`);
  }
}

function explain(issue: v.BaseIssue<unknown>): string {
  const place = v.getDotPath(issue);
  if (!place) return 'must hold an object';
  if (issue.expected === 'Object') return `“${place}” must be an object`;
  if (issue.type !== 'strict_object') return `“${place}” ${issue.message}`;
  if (issue.expected !== 'never') return `“${place}” is missing`;
  const path = issue.path!;
  const { entries } = path.length > 1 ? INNER.get(path[0].key)! : CONFIG;
  return `unknown key “${place}”; the nearest is “${closest(String(path.at(-1)!.key), Object.keys(entries))}”`;
}
