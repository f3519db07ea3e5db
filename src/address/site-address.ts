import { parseInfoUri, parseLine, splitAt, TOP } from './info-uri.ts';
import { DIRECTORY, isDirectoryName } from './manual-name.ts';
import { entryId, lineId, parseFragment } from './page-fragment.ts';
import { nodeOfPageName, pageFragment } from './page-name.ts';
import { decodePart, encodePart, encodePath } from './percent.ts';

/** How an address names its manual: by a folder of the site, an `info:` URI, or a URL. */
export interface ManualRef {
  via: 'path' | 'uri' | 'url';
  manual: string;
}

const SEARCH_KINDS = ['all', 'nodes', 'index', 'text', 'regex'] as const;
export type SearchKind = (typeof SEARCH_KINDS)[number];

export interface Search {
  query: string;
  kind: SearchKind;
  everywhere: boolean;
}

export interface Address extends ManualRef {
  node: string;
  line?: number;
  /** A definition, option or index entry in the node, by name. */
  at?: string;
  /** The text of a search hit on `line`. */
  mark?: string;
  /** Show the node and everything below it as one page. */
  chapter?: boolean;
  /** The node that such a page opens at. `line`, `at` and `mark` are then in that node. */
  to?: string;
  search?: Search;
  /** Show the node within its chapter, if that is small enough. It is the reader's setting, and no part of a URL. */
  prefersChapter?: boolean;
  /** The node that is `node` or holds it as an anchor. Only with it can an address name a pre-rendered page. */
  holder?: string;
  /** A fragment of that page that is neither a line nor an entry, such as one of texi2any's ids. */
  id?: string;
}

/** The site's root. It is the directory, unless the site opens on its only manual. */
export const HOME: Address = { via: 'path', manual: '', node: TOP };
export const DIRECTORY_ADDRESS: Address = { via: 'uri', manual: DIRECTORY, node: TOP };

/** The user guide, where a site has it. */
export const GUIDE: Address = { via: 'path', manual: 'infolio', node: TOP };

export function isDirectoryAddress({ via, manual }: ManualRef): boolean {
  return via !== 'url' && (manual === '' || isDirectoryName(manual));
}

export function manualKey({ via, manual }: ManualRef): string {
  return `${via}:${manual}`;
}

/** Reads the part of a site's URL that follows its root. */
export function parseAddress(relative: string): Address {
  const [beforeFragment, fragment = ''] = splitAt(relative, '#');
  const [path, query = ''] = splitAt(beforeFragment, '?');
  const [, folder, page] = /^(.*?)\/?(?:(?<![^/])([^/]+)\.html)?$/s.exec(path)!;
  const node = decodePart(fragment) || TOP;
  const parameters = new URLSearchParams(query);

  // A site with one manual may have its pages in the root.
  const manual = decodePart(folder);
  if (page !== undefined && page !== 'index') {
    const holder = nodeOfPageName(decodePart(page));
    const place = parseFragment(fragment) ?? (fragment && { id: decodePart(fragment) });
    return { via: 'path', manual, node: holder, holder, ...readOptions(parameters), ...place };
  }
  // On Top's page, a fragment may name any node.
  const inFolder = {
    via: 'path',
    manual,
    node,
    ...(page && { holder: TOP }),
    ...readOptions(parameters),
  } as const;
  if (folder) return inFolder;
  const url = parameters.get('url');
  if (url) return { via: 'url', manual: url, node, ...readOptions(parameters) };
  return parseUriQuery(query, fragment) ?? inFolder;
}

/** Writes an address relative to the site's root. */
export function formatAddress(address: Address): string {
  const options = writeOptions(address);
  const query = options && '?' + options;
  const fragment = address.node === TOP ? '' : '#' + encodePart(address.node);
  switch (address.via) {
    case 'path':
      return (address.manual && encodePart(address.manual) + '/') + query + fragment;
    case 'uri':
      return `?info:${encodePath(address.manual)}${query}${fragment}`;
    case 'url':
      return `?url=${encodePart(address.manual)}${options && '&' + options}${fragment}`;
  }
}

/** Writes an address as the query and the fragment of its `holder`'s pre-rendered page. */
export function formatOnPage({ at, line, ...address }: Address): string {
  const { node, holder, id, chapter } = address;
  // In a chapter, the line or entry is not in the node that the page shows.
  const options = writeOptions(
    chapter ? { ...address, at, line } : { ...address, line: at ? line : undefined },
  );
  const place = chapter ? undefined : at ? entryId(at) : line && lineId(line);
  // Top's fragments are names, which the app looks up in the whole manual.
  const anchor = node !== holder && (holder === TOP ? encodePart(node) : pageFragment(node));
  const fragment = place || anchor || (id && encodePart(id));
  return (options && `?${options}`) + (fragment ? `#${fragment}` : '');
}

function parseUriQuery(query: string, fragment: string): Address | undefined {
  const isEncodedWhole = /^(?:(?:web(?:\+|%2b))?info%3a|%28)/i.test(query);
  // Mail and chat programs append parameters of their own.
  const [head, options] = isEncodedWhole ? splitAt(query, '&') : splitOptions(query);
  const text = isEncodedWhole ? decodePart(head) : head.replace(/^\(/, 'info:(');
  const uri = parseInfoUri(fragment ? `${text}#${fragment}` : text);
  return uri && { via: 'uri', ...uri, ...readOptions(new URLSearchParams(options)) };
}

function splitOptions(query: string): [string, string | undefined] {
  const at = query.search(/[?&]\w+=/);
  return at < 0 ? [query, undefined] : [query.slice(0, at), query.slice(at + 1)];
}

function readOptions(parameters: URLSearchParams): Partial<Address> {
  const line = parseLine(parameters.get('line'));
  const [at, mark, to] = ['at', 'mark', 'to'].map((name) => parameters.get(name));
  const query = parameters.get('q');
  const kind = SEARCH_KINDS.find((known) => known === parameters.get('kind')) ?? 'all';
  return {
    ...(line && { line }),
    ...(at && { at }),
    ...(mark && { mark }),
    ...(to && { to }),
    ...(parameters.get('view') === 'chapter' && { chapter: true }),
    ...(query !== null && { search: { query, kind, everywhere: parameters.get('in') === 'all' } }),
  };
}

function writeOptions({ line, at, mark, chapter, to, search }: Address): string {
  const options = [
    line && `line=${line}`,
    at && `at=${encodePart(at)}`,
    mark && `mark=${encodePart(mark)}`,
    chapter && 'view=chapter',
    to && `to=${encodePart(to)}`,
    search && `q=${encodePart(search.query)}`,
    search && search.kind !== 'all' && `kind=${search.kind}`,
    search?.everywhere && 'in=all',
  ];
  return options.filter(Boolean).join('&');
}
