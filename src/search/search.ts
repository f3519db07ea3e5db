// Searches one manual or many. The app, the command and the library all come through here.
import { openAll } from './early-results.ts';
import { describe } from './excerpt.ts';
import type { Results, Searchable, SearchRequest, SearchTools } from './hits.ts';
import { searchLiterally } from './literal-search.ts';
import { hitOf, lexiconOf, rankIn } from './manual-search.ts';
import { queryFor, spellingsOf } from './named-manual.ts';
import { parseQuery, type Query } from './query.ts';
import { byScore } from './ranking.ts';
import { MOST_MANUALS, scoreManuals, type SiteIndex } from './site-index.ts';
import { corrected } from './spelling.ts';
import { tokensOf } from './words.ts';

/** Text for excerpts is fetched only once typing has paused this long. */
const TYPING_PAUSE_MS = 120;

/** The final results of a search that nothing interrupts. */
export async function searchOnce<Manual extends Searchable>(
  manuals: Manual[],
  request: SearchRequest,
): Promise<Results<Manual>> {
  let last: Results<Manual> = { hits: [], progress: 1, problems: [] };
  for await (last of search(manuals, request, { pause: () => undefined, isStopped: () => false }));
  return last;
}

/**
 * Yields the ranked hits, and then the same with their excerpts. While indices are being built it yields
 * early results. An empty query only gets the indices ready.
 */
export async function* search<Manual extends Searchable>(
  manuals: Manual[],
  request: SearchRequest,
  tools: SearchTools,
  site?: SiteIndex,
): AsyncGenerator<Results<Manual>, void, void> {
  const { kind = 'all', limit } = request;
  if (kind === 'text' || kind === 'regex') return yield* searchLiterally(manuals, request, tools);
  const asked = parseQuery(request.query);
  const always = manuals.filter(({ isInSiteIndex }) => !site || !isInSiteIndex);
  const { indices: open, problems } = yield* openAll(always, { ...request, kind }, tools.isStopped, (ready) =>
    searchOnce(ready, { ...request, withoutExcerpts: true }),
  );
  if (tools.isStopped()) return;
  if (!asked.text) return yield { hits: [], progress: 1, isComplete: true, problems };

  const lexicons = await Promise.all([...open.values()].map((index) => lexiconOf(index, kind)));
  const names = manuals.flatMap(({ name }) => spellingsOf(name));
  // `nodes` matches names with their typos.
  const correction =
    kind === 'nodes' ? undefined : await corrected(asked, [...lexicons, ...(site?.lexicons ?? [])], names);
  const query = correction ?? asked;
  const askedOf = (manual: Manual): ReturnType<typeof queryFor> =>
    manuals.length > 1 ? queryFor(query, manual.name, manual.commands ?? []) : { query, boost: 1 };

  const candidates = site ? await rankManuals(site, query, manuals, askedOf) : [];
  const chosen = request.isThorough ? candidates : candidates.slice(0, MOST_MANUALS);
  if (tools.isStopped()) return;
  let total = 0;
  const lists = await Promise.all(
    manuals
      .filter((manual) => open.has(manual) || chosen.includes(manual))
      .map(async (manual) => {
        try {
          const [index, own] = [open.get(manual) ?? (await manual.index()), askedOf(manual)];
          const { ranked, terms, ...counts } = await rankIn(index, own.query, kind, limit);
          total += counts.total;
          return ranked.map((result) => ({
            ...result,
            score: result.score * own.boost,
            manual,
            index,
            query: own.query,
            terms,
          }));
        } catch (error) {
          problems.push(error);
          return [];
        }
      }),
  );
  const all = lists.flat().sort(byScore);
  const isLocal = !site && [...open.values()].every((index) => index.isLocal);
  // Punctuation is not indexed, so the fallback for local manuals is a literal search.
  if (all.length === 0 && kind === 'all' && isLocal && tokensOf(query.text).length === 0)
    return yield* searchLiterally([...open.keys()], { ...request, query: query.text, kind: 'text' }, tools);

  const best = all.slice(0, limit);
  const hits = best.map((result) => ({ manual: result.manual, hit: hitOf(result.index.nodes, result) }));
  const results: Results<Manual> = {
    hits,
    total,
    progress: 1,
    ...(correction && all.length > 0 && { correction: correction.text }),
    skipped: candidates.length - chosen.length,
    problems,
  };
  if (request.withoutExcerpts || hits.length === 0) return yield { ...results, isComplete: true };
  if (!isLocal) {
    yield results;
    await new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE_MS));
  }
  if (tools.isStopped()) return;
  const described = hits.map(async ({ manual, hit }, at) => {
    const { index, node, ...context } = best[at];
    const text = await index.textOf(node).catch((error: unknown) => void problems.push(error));
    return { manual, hit: text === undefined ? hit : describe(hit, text, { ...context, stem: index.stem }) };
  });
  yield { ...results, hits: await Promise.all(described), isComplete: true };
}

/** The manuals that match the query in the site-wide index, best first. */
async function rankManuals<Manual extends Searchable>(
  site: SiteIndex,
  query: Query,
  manuals: Manual[],
  askedOf: (manual: Manual) => { boost: number },
): Promise<Manual[]> {
  const scores = await scoreManuals(site, query);
  return manuals
    .filter(({ isInSiteIndex }) => isInSiteIndex)
    .map((manual) => ({ manual, score: (scores.get(manual.name) ?? 0) + askedOf(manual).boost - 1 }))
    .filter(({ score }) => score > 0)
    .sort(byScore)
    .map(({ manual }) => manual);
}
