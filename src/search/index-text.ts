// Builds the rows of the inverted index of a manual's text.
import type { Manual } from '../document/manual.ts';
import type { Pause } from '../entries/entry.ts';
import { exactNamesOf } from '../entries/read-entries.ts';
import { detached } from '../format/detached.ts';
import { isIndexNode, parseMenuLine } from '../format/menu.ts';
import { collapseSpace } from '../format/names.ts';
import type { InfoNode } from '../format/node-table.ts';
import type { Stemmer } from './language.ts';
import { searchableTextOf, withBareReferences, withoutMenu } from './node-text.ts';
import { ROLE, type WordRow } from './search-index.ts';
import { tokensOf, wordsOf } from './words.ts';

/** A row that is being filled. */
interface Draft {
  postings: number[];
  described?: number[];
  introduced?: number[];
  defined?: number[];
  lastNode: number;
  lastPosition: number;
}

/** Info puts a term in double quotes where it is introduced. */
const DEFINED_TERM = /(?<![^\s(])[“"](\p{L}[\p{L}\s-]{2,50})[.,]?[”"](?![^\s.,;:)])/gu;
const LEAD_IN_CHARACTERS = 120;
/** Only the first so many links to a node have their lead-in text indexed. */
const MOST_LEAD_INS = 30;

/** `nodes` are in reading order. `onRead` is called after each, with its number. */
export async function indexText(
  manual: Manual,
  nodes: InfoNode[],
  stem: Stemmer,
  pause: Pause,
  onRead: (node: number) => void,
): Promise<{ rows: WordRow[]; lengths: number[]; links: number[] }> {
  const numbers = new Map(nodes.map((node, at) => [node, at]));
  const names = exactNamesOf(manual);
  const numberOf = (name: string): number | undefined =>
    manual.has(name) ? numbers.get(manual.nodeOf(name)!) : undefined;
  const [lengths, links] = [nodes.map(() => 0), nodes.map(() => 0)];
  const byRole = [new Map<string, Draft>(), new Map<string, Draft>()];
  const byToken = new Map<string, Draft[]>();
  const draftsOf = (token: string): Draft[] => {
    let drafts = byToken.get(token);
    if (drafts) return drafts;
    const kept = detached(token);
    drafts = wordsOf(kept).map((word, at) => {
      const byWord = byRole[at === 0 ? ROLE.token : ROLE.part];
      if (!byWord.has(word)) byWord.set(word, { postings: [], lastNode: -1, lastPosition: 0 });
      return byWord.get(word)!;
    });
    byToken.set(kept, drafts);
    return drafts;
  };
  const describe = (node: number, field: 'described' | 'introduced' | 'defined', text: string): void => {
    for (const token of tokensOf(text)) for (const draft of draftsOf(token)) (draft[field] ??= []).push(node);
  };

  /** Indexes the text of a node's references and menu under their targets, and returns the remaining text. */
  const readLinks = (node: number, text: string): string => {
    const shown = withBareReferences(text, (label, name, at) => {
      const target = numberOf(collapseSpace(name.replaceAll('\x7f', '')));
      if (target === undefined || target === node) return;
      if (label !== name) describe(target, 'described', label);
      if (++links[target] <= MOST_LEAD_INS) describe(target, 'introduced', leadInOf(text, at));
    });
    return withoutMenu(shown, (lines) => {
      const entry = parseMenuLine(lines.replaceAll('\n', '  '), names);
      const target = entry && numberOf(entry.target.node);
      if (!entry || target === undefined) return;
      const label = entry.label === nodes[target].name ? '' : entry.label;
      describe(target, 'described', `${label} ${entry.description}`);
    });
  };

  for (const [node, infoNode] of nodes.entries()) {
    // The text that is shown for Texinfo source has no marks for its links, but its Info text has.
    if (manual.fromSource?.hasTree(infoNode) && !isIndexNode(infoNode.name, manual.text(infoNode)))
      readLinks(node, manual.text(infoNode));
    const body = readLinks(node, searchableTextOf(manual, infoNode));
    for (const [, term] of body.matchAll(DEFINED_TERM)) describe(node, 'defined', term);
    const tokens = tokensOf(body);
    for (let position = 0; position < tokens.length; position++) {
      for (const draft of draftsOf(tokens[position])) {
        if (draft.lastNode === node) draft.postings.push(position - draft.lastPosition);
        else draft.postings.push(draft.lastNode - node, position);
        draft.lastNode = node;
        draft.lastPosition = position;
      }
    }
    // Two digits are enough for ranking, and most edits leave them unchanged.
    lengths[node] = Number(tokens.length.toPrecision(2));
    onRead(node);
    await pause();
  }

  const rows: WordRow[] = [];
  for (const [role, byWord] of byRole.entries()) {
    for (const [word, { postings, described, introduced, defined }] of byWord) {
      const row: WordRow = [stem(word), word, role, postings];
      if (described ?? introduced ?? defined) row.push(described ?? [], introduced ?? [], defined ?? []);
      if (rows.push(row) % 500 === 0) await pause();
    }
  }
  return { rows, lengths, links };
}

function leadInOf(text: string, at: number): string {
  return text
    .slice(Math.max(0, at - LEAD_IN_CHARACTERS), at)
    .split('\n\n')
    .at(-1)!
    .replace(/^\S*/, '');
}
