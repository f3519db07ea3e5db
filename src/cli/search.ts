import { formatInfoUri } from '../address/info-uri.ts';
import { type Hit, mergeHits } from '../search/hits.ts';
import { searchOnce } from '../search/manual-search.ts';
import { Discovery, noManualsIn } from './discovery.ts';
import { openInput } from './input.ts';
import { fail, oneLine, warn } from './report.ts';
import { infoFolders } from './serve/info-path.ts';

type FoundHit = Hit & { manual: string; uri: string };

const MOST_HITS = 20;

export async function search(query: string, inputs: string[], { json }: { json?: boolean }): Promise<void> {
  if (!query.trim()) throw new Error('the query is empty');
  const searched = inputs.length > 0 ? inputs : infoFolders();
  const { manuals, problems, skipped } = await new Discovery().find(searched);
  // A fault among the machine's manuals is not the user's doing.
  const report = inputs.length > 0 ? fail : warn;
  problems.forEach(report);
  if (inputs.length > 0) skipped.forEach(warn);
  if (manuals.length === 0 && problems.length === 0) throw noManualsIn(searched);

  const lists: FoundHit[][] = [];
  const seen = new Set<string>();
  for (const { input, summary, isCopy } of manuals) {
    // A machine often has two editions of a manual, and Info reads the first.
    if (isCopy || (inputs.length === 0 && seen.has(summary.name))) continue;
    seen.add(summary.name);
    try {
      const manual = await openInput(input);
      manual.faults.forEach(report);
      const { hits } = await searchOnce(manual, { query, limit: MOST_HITS });
      lists.push(hits.map((hit) => ({ manual: manual.name, ...hit, uri: uriOf(manual.name, hit) })));
    } catch (error) {
      report(error);
    }
  }
  const hits = mergeHits(lists, MOST_HITS);
  if (json) console.log(JSON.stringify(hits));
  else if (hits.length > 0) console.log(hits.map(describe).join('\n\n'));
  else if (manuals.length > 0) warn(`nothing was found for “${query}”`);
}

function uriOf(manual: string, { node, line }: Hit): string {
  return formatInfoUri({ manual, node, line: line > 1 ? line : undefined });
}

function describe({ uri, kind, category, label, title, chapter, excerpt }: FoundHit): string {
  const name = label === title ? title : `${label} (${(category ?? kind).toLowerCase()}) in ${title}`;
  const details = [chapter ? `${name} · ${chapter}` : name, excerpt.join('')].filter(Boolean);
  return [uri, ...details.map((text) => `  ${oneLine(text)}`)].join('\n');
}
