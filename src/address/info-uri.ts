import { baseName, DIRECTORY, withoutInfoSuffix } from './manual-name.ts';
import { decodePart, encodePart, encodePath } from './percent.ts';

/** A place in a manual, as an `info:` URI names it. */
export interface InfoUri {
  /** The manual's name, without `.info` or a compression suffix. */
  manual: string;
  /** A node or an anchor. `*` is the whole manual. */
  node: string;
  /** A line of the node, where the header is line 1. */
  line?: number;
}

export const TOP = 'Top';
export const WHOLE_MANUAL = '*';

const SCHEME = /^(?:web\+)?info:/i;

/** Reads any spelling of an `info:` URI, or `(manual)Node`. Other text gives `undefined`. */
export function parseInfoUri(text: string): InfoUri | undefined {
  const trimmed = text.trim();
  if (!SCHEME.test(trimmed)) return parseParenthesized(trimmed);

  const rest = trimmed.replace(SCHEME, '');
  if (rest.startsWith('(')) return parseParenthesized(decodePart(rest));

  const [beforeFragment, fragment] = splitAt(rest, '#');
  const kde = fragment === undefined ? /^\/([^/?]+)\/(.*)$/s.exec(rest) : null;
  if (kde) return place(decodePart(kde[1]), decodePart(kde[2]));

  const [path, query] = splitAt(beforeFragment, '?');
  return place(
    decodePart(path),
    decodePart(fragment ?? ''),
    parseLine(new URLSearchParams(query).get('line')),
  );
}

/** Writes `info:manual#Node`, or `info:manual?line=N#Node`, percent-encoded. */
export function formatInfoUri({ manual, node, line }: InfoUri): string {
  return `info:${encodePath(manual)}${line ? `?line=${line}` : ''}#${encodePart(node)}`;
}

export function parseLine(text: string | null): number | undefined {
  return text && /^[1-9]\d{0,8}$/.test(text) ? Number(text) : undefined;
}

export function splitAt(text: string, separator: string): [string, string | undefined] {
  const at = text.indexOf(separator);
  return at < 0 ? [text, undefined] : [text.slice(0, at), text.slice(at + 1)];
}

function parseParenthesized(text: string): InfoUri | undefined {
  const match = /^\(([^()]+)\)(.*)$/s.exec(text);
  return match ? place(match[1].trim(), match[2].trim()) : undefined;
}

/** Of an absolute path, only the last part names the manual. */
function place(written: string, node: string, line?: number): InfoUri {
  const path = written.replace(/(?<!\/)\/+$/, '');
  const manual = withoutInfoSuffix(path.startsWith('/') ? baseName(path) : path);
  return { manual: manual || DIRECTORY, node: node || TOP, ...(line && { line }) };
}
