import { readFile } from 'node:fs/promises';
import { dirname, isAbsolute, join } from 'node:path';
import { closest } from 'fastest-levenshtein';
import {
  findNodeAtLocation,
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from 'jsonc-parser';
import * as v from 'valibot';
import { chooseEncoding, withPlainSeparators } from '../../format/encoding.ts';
import { InfoError, messageOf } from '../../format/errors.ts';
import { CONFIG, type Config, LINK, MANUAL, VERSION } from './schema.ts';

/** The schema of the objects nested under each key. */
const INNER = new Map<unknown, { entries: object }>([
  ['links', LINK],
  ['versions', VERSION],
  ['manuals', MANUAL],
]);

/** The file's paths are relative to it; the result's are relative to the current folder. */
export async function readConfig(file: string): Promise<Config> {
  const text = await readText(file);
  const mistake = (offset: number, reason: string): InfoError =>
    new InfoError('damaged', `${file}:${text.slice(0, offset).split('\n').length}`, reason);
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  if (!root || errors.length > 0) throw mistake(errors[0].offset, `is not JSON: ${inWords(errors[0])}`);

  const result = v.safeParse(CONFIG, getNodeValue(root));
  if (!result.success) throw mistake(offsetOf(root, result.issues[0]), result.issues.map(explain).join('; '));
  const config = result.output;
  const here = (path: string): string => (isAbsolute(path) ? path : join(dirname(file), path));
  for (const key of ['output', 'logo', 'icon', 'styleSheet'] as const) config[key] &&= here(config[key]);
  for (const key of ['inputs', 'htmlxref', 'include'] as const) config[key] &&= config[key].map(here);
  if (config.url && !URL.canParse(config.url))
    throw mistake(findNodeAtLocation(root, ['url'])!.offset, '“url” is no valid address');
  return config;
}

/** The encoding is detected as for an Info file. */
async function readText(file: string): Promise<string> {
  const saved = await readFile(file).catch((error: NodeJS.ErrnoException) => {
    const reason = error.code === 'ENOENT' ? 'there is no such file' : `cannot be read: ${messageOf(error)}`;
    throw new InfoError('no-file', file, reason);
  });
  const bytes = withPlainSeparators(saved, file);
  return (await chooseEncoding([bytes], undefined, file)).decode(bytes).replace(/^\ufeff/, '');
}

/** `CommaExpected` as "comma expected". */
function inWords({ error }: ParseError): string {
  return printParseErrorCode(error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
}

/** Where the faulty value stands, or the object that lacks it. */
function offsetOf(root: Node, { path = [] }: { path?: v.IssuePathItem[] }): number {
  const keys = path.map(({ key }) => key as string | number);
  return (findNodeAtLocation(root, keys) ?? findNodeAtLocation(root, keys.slice(0, -1)) ?? root).offset;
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
