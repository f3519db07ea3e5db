// Searches the current manual, or the whole library.
import { encodePath } from '../address/percent.ts';
import type { ManualRef, Search } from '../address/site-address.ts';
import { InfoError, messageOf } from '../format/errors.ts';
import { foldName } from '../format/names.ts';
import type * as Engine from '../search/hits.ts';
import { LONGEST_QUERY } from '../search/query.ts';
import { search as searchManuals } from '../search/search.ts';
import { openSiteIndex, type SiteIndex } from '../search/site-index.ts';
import { SITE_INDEX_FOLDER } from './hosted/catalog.ts';
import { indexLoader } from './hosted/index-files.ts';
import type { Library } from './library.ts';
import type { ListedManual, ManualList } from './manual-list.ts';

export type ManualHit = Engine.Hit & { ref: ManualRef; manual: string };

export interface Results extends Omit<Engine.Results<unknown>, 'hits' | 'problems'> {
  hits: ManualHit[];
  problems: string[];
}

export interface SearchRequest extends Search, Omit<Engine.SearchRequest, 'kind'> {
  /** The manual being read. */
  current?: ManualRef;
}

type Target = Engine.Searchable & { ref: ManualRef };

const siteIndices = new WeakMap<Library, { version: string; index: Promise<SiteIndex> }>();

export async function* search(
  library: Library,
  asked: SearchRequest,
  tools: Engine.SearchTools,
): AsyncGenerator<Results> {
  const request = { ...asked, query: asked.query.slice(0, LONGEST_QUERY) };
  const { query, kind, current } = request;
  const list = await library.list();
  const here = current && list.find(current);
  const isEverywhere = request.everywhere || !here;
  const isRanked = kind !== 'text' && kind !== 'regex';
  const others = isEverywhere ? list.manuals.filter((each) => each !== here && !each.hosted?.isCopy) : [];
  const entries = isEverywhere ? list.entries() : [];
  const commands = new Map(list.manuals.map((listed) => [listed, [] as string[]]));
  for (const { listed, label } of entries) if (listed) commands.get(listed)?.push(label);
  const targets = (here ? [here, ...others] : others).map((listed) =>
    targetOf(library, listed, commands.get(listed)),
  );
  const inDirectory = kind === 'all' || kind === 'nodes' ? findInDirectory(entries, query) : [];

  // A missing file may mean that the site was redeployed, so the catalog is reloaded.
  const checkDeployment = (): void => void library.refresh();
  const resultsOf = ({ hits, total, problems, ...rest }: Engine.Results<Target>): Results => {
    if (problems.length > 0 && rest.isComplete) checkDeployment();
    // A script that failed to load is an error of the app, and not of a manual.
    const crash = problems.find((problem) => problem instanceof TypeError);
    if (crash) throw crash;
    const found = hits
      .map(({ manual: { ref, name }, hit }) => ({ ...hit, ref, manual: name }))
      .filter((hit) => !inDirectory.some((other) => isSamePlace(hit, other)));
    const all = [...inDirectory, ...found];
    return {
      ...rest,
      hits: all,
      total: total && total + all.length - hits.length,
      problems: problems.map(messageOf),
    };
  };
  if (inDirectory.length > 0) yield { hits: inDirectory, progress: 0, problems: [] };
  try {
    const site = isEverywhere && isRanked ? await siteIndexOf(library, list) : undefined;
    for await (const results of searchManuals(targets, request, tools, site)) yield resultsOf(results);
  } catch (error) {
    if (!(error instanceof InfoError)) throw error;
    checkDeployment();
    // Offline, the site's index is unavailable. The fallback searches each manual that has an offline copy.
    for await (const results of searchManuals(targets, request, tools)) yield resultsOf(results);
  }
}

function targetOf(library: Library, { ref, summary, hosted }: ListedManual, commands?: string[]): Target {
  return {
    ref,
    name: summary.name,
    commands,
    isInSiteIndex: hosted !== undefined,
    index: () => library.using(ref, (reader) => reader.searchIndex()),
    contents: () => library.using(ref, (reader) => reader.contents()),
  };
}

function siteIndexOf(library: Library, { catalog }: ManualList): Promise<SiteIndex> | undefined {
  const version = catalog.searchIndex;
  if (version === undefined) return undefined;
  if (siteIndices.get(library)?.version !== version) {
    const folder = new URL(encodePath(SITE_INDEX_FOLDER), library.root);
    const index = openSiteIndex(version, indexLoader(folder, library.listener.onProgress));
    index.catch(() => siteIndices.delete(library));
    siteIndices.set(library, { version, index });
  }
  return siteIndices.get(library)!.index;
}

/** Matches the query against the directory's labels, which name manuals and commands. */
function findInDirectory(entries: ReturnType<ManualList['entries']>, query: string): ManualHit[] {
  const wanted = foldName(query);
  const hits = entries.flatMap(({ label, node, description, listed }): ManualHit[] => {
    if (!listed || foldName(label) !== wanted) return [];
    const place = { ref: listed.ref, manual: listed.summary.name, node, line: 1 };
    return [{ kind: 'node', label, title: label, excerpt: [description], score: Number.MAX_VALUE, ...place }];
  });
  return hits.filter((hit, index) => hits.findIndex((other) => isSamePlace(hit, other)) === index);
}

function isSamePlace(a: ManualHit, b: ManualHit): boolean {
  return a.manual === b.manual && a.node === b.node && a.line === b.line;
}
