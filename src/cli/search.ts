import { formatInfoUri } from '../address/info-uri.ts';
import type { Hit, Searchable } from '../search/hits.ts';
import { openIndex } from '../search/search-index.ts';
import { searchOnce } from '../search/search.ts';
import { loadFrom, manualIndex } from './cache/indices.ts';
import { Discovery, type FoundManual, noManualsIn } from './discovery.ts';
import { fail, jsonOf, oneLine, warn } from './report.ts';
import { infoFolders } from './serve/info-path.ts';

type FoundHit = Hit & { manual: string; uri: string; correction?: string };

const MOST_HITS = 20;
/** Progress is shown only if the search takes longer than this. */
const PROGRESS_AFTER_MS = 700;

export async function search(query: string, inputs: string[], { json }: { json?: boolean }): Promise<void> {
  if (!query.trim()) throw new Error('the query is empty');
  const searched = inputs.length > 0 ? inputs : infoFolders();
  const { manuals, dir, problems, skipped } = await new Discovery().find(searched);
  // A bad manual is an error if the user named it, and only a warning if it is one of the system's.
  const report = inputs.length > 0 ? fail : warn;
  problems.forEach(report);
  if (inputs.length > 0) skipped.forEach(warn);
  if (manuals.length === 0 && problems.length === 0) throw noManualsIn(searched);

  // A machine often has two editions of a manual, and Info reads the first.
  const isHidden = ({ summary }: FoundManual, at: number): boolean =>
    inputs.length === 0 && manuals.findIndex((other) => other.summary.name === summary.name) < at;
  const progress = progressLine();
  const faults: string[] = [];
  const targets = manuals
    .filter((manual, at) => !manual.isCopy && !isHidden(manual, at))
    .map(({ input, summary: { name, entries } }): Searchable => ({
      name,
      commands: [...entries, ...dir.filter(({ manual }) => manual === name)].map(({ label }) => label),
      async index() {
        const index = await manualIndex(input, undefined, (share) => progress.show(name, share));
        faults.push(...index.faults!);
        return { ...(await openIndex(index.head, (hash) => loadFrom(index, hash))), isLocal: true };
      },
    }));
  const { correction, ...results } = await searchOnce(targets, { query, limit: MOST_HITS });
  progress.clear();
  [...faults, ...results.problems].forEach(report);

  if (correction)
    warn(`searched for “${correction}” instead of “${query}”; put a word in double quotes to keep it`);
  const hits = results.hits.map(({ manual: { name }, hit }): FoundHit => ({
    manual: name,
    ...hit,
    uri: uriOf(name, hit),
    correction,
  }));
  if (json) console.log(jsonOf(hits));
  else if (hits.length > 0) console.log(hits.map(describe).join('\n\n'));
  else if (manuals.length > 0) warn(`nothing was found for “${query}”`);
}

/** On a terminal the line is updated in place. Elsewhere it is printed once. */
function progressLine(): { show: (manual: string, share: number) => void; clear: () => void } {
  const { isTTY } = process.stderr;
  let [start, shown] = [Infinity, ''];
  return {
    show(manual, share) {
      start = Math.min(start, performance.now());
      const line = isTTY
        ? `\r\x1b[KIndexing ${oneLine(manual)}: ${Math.floor(100 * share)}%`
        : 'infolio: indexing; later searches will be quick\n';
      if (line !== shown && performance.now() - start > PROGRESS_AFTER_MS)
        process.stderr.write((shown = line));
    },
    clear: () => void (isTTY && shown && process.stderr.write('\r\x1b[K')),
  };
}

function uriOf(manual: string, { node, line }: Hit): string {
  return formatInfoUri({ manual, node, line: line > 1 ? line : undefined });
}

function describe({ uri, kind, category, label, title, owner, chapter, excerpt }: FoundHit): string {
  const name = label === title ? title : `${label} (${(category ?? kind).toLowerCase()}) in ${title}`;
  const details = [[name, owner, chapter].filter(Boolean).join(' · '), excerpt.join('')].filter(Boolean);
  return [uri, ...details.map((text) => `  ${oneLine(text)}`)].join('\n');
}
