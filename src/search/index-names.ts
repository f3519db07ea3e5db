// Builds the rows that find titles, anchors and entries: by each of their words, and by their whole names.
import type { Manual } from '../document/manual.ts';
import { nameInTitle, namesOf } from '../entries/entry-names.ts';
import type { Entry, Pause } from '../entries/entry.ts';
import { type EntryTable, entryTableOf } from '../entries/table.ts';
import { foldName } from '../format/names.ts';
import type { InfoNode } from '../format/node-table.ts';
import type { Stemmer } from './language.ts';
import { FIELD, type IndexedNode, type Named, type NameRow, ROLE } from './search-index.ts';
import { isOperator, tokensOf, wordsOf } from './words.ts';

/**
 * Bonuses on an entry's authority: for a name that is not shortened, as `join` is from `os.path.join`, and
 * for its first name.
 */
const CONFIDENCE = { unshortened: 0.6, firstName: 0.15 };
const AUTHORITY = { title: 0.85, anchor: 0.6 };
/** Sphinx's anchors are hex serial numbers, some of which spell words such as `face` and `add`. */
const SERIAL_ANCHOR = /^[0-9a-f]{1,5}$/;
/** An index entry further from its definition than this points at something else. */
const SAME_PLACE_LINES = 10;

/** `infoNodes` and `nodes` are the same nodes in reading order. */
export async function indexNames(
  manual: Manual,
  infoNodes: InfoNode[],
  nodes: IndexedNode[],
  stem: Stemmer,
  pause: Pause,
): Promise<NameRow[]> {
  const table = await entryTableOf(manual, pause);
  const byRole = Object.values(ROLE).map(() => new Map<string, NameRow>());
  const add = (role: number, word: string, named: Named, measure: number): void => {
    const rows = byRole[role];
    if (!rows.has(word)) rows.set(word, [role === ROLE.name ? foldName(word) : stem(word), word, role, []]);
    rows.get(word)![3].push(named.with(FIELD.measure, measure) as Named);
  };
  const addWords = (text: string, named: Named): void => {
    const tokens = tokensOf(text).map(wordsOf);
    const count = tokens.reduce((sum, words) => sum + (isOperator(words[0]) ? 0 : words.length - 1 || 1), 0);
    for (const word of new Set(tokens.map(([whole]) => whole))) add(ROLE.token, word, named, count || 1);
    for (const word of new Set(tokens.flatMap((words) => words.slice(1)))) add(ROLE.part, word, named, count);
  };
  const addName = (name: string, names: string[], authority: number, named: Named): void => {
    const isShortened = names.some((other) => other.endsWith(`.${name}`));
    const bonus = (isShortened ? 0 : CONFIDENCE.unshortened) + (name === names[0] ? CONFIDENCE.firstName : 0);
    add(ROLE.name, name, named, Math.round(100 * (authority + bonus)));
  };

  const numbers = new Map<string, number>();
  const counts = nodes.map(() => 0);
  for (const [node, { name, title }] of nodes.entries()) {
    if (manual.nodeOf(name) === infoNodes[node]) numbers.set(name, node);
    // Sphinx tells nodes of one title apart by `<2>`.
    for (const label of new Set([title, name.replace(/<\d+>$/, '')]))
      addWords(label, [node, counts[node]++, 'node', 0]);
    const names = [
      ...new Set([nameInTitle(title), nameInTitle(name), title.replace(/^The /, ''), title, name]),
    ].filter((each) => each !== undefined);
    for (const each of names) addName(each, names, AUTHORITY.title, [node, 0, 'node', 0]);
    for (const anchor of manual.anchorsIn(infoNodes[node])) {
      if (SERIAL_ANCHOR.test(anchor.name) || table.named(anchor.name).length > 0) continue;
      addName(anchor.name, [], AUTHORITY.anchor, [node, counts[node]++, 'anchor', 0, anchor.line]);
    }
    await pause();
  }

  // Index entries go first. A definition then skips the words and names that its index entry has added.
  const said = new Map<Entry, Set<string>>();
  const entries = table.entries.toSorted((a, b) => Number(b.kind === 'index') - Number(a.kind === 'index'));
  for (const [at, entry] of entries.entries()) {
    const node = numbers.get(entry.node)!;
    const subject = table.subjectOf(entry);
    const shown = Math.abs(subject.line - entry.line) <= SAME_PLACE_LINES ? subject : entry;
    const named = namedOf(entry, shown, table, node, counts[node]++);
    const names = namesOf(entry);
    const subjectNames = subject === entry ? names : namesOf(subject);
    const known = said.get(shown) ?? new Set<string>();
    said.set(shown, known);
    const isNew = (text: string): boolean => known.size < known.add(text).size;
    // The remark in `dumps() (in module json)` would put thousands of entries under "module".
    const text =
      entry.kind === 'index' && entry.label.endsWith(')') && names.length > 2 ? names[1] : entry.label;
    if (isNew(`words ${text}`)) addWords(text, named);
    for (const name of names.filter((each) => isNew(`name ${each}`)))
      addName(name, subjectNames.includes(name) ? subjectNames : names, table.authorityOf(subject), named);
    if (at % 100 === 0) await pause();
  }
  return byRole.flatMap((rows) => [...rows.values()]);
}

function namedOf(entry: Entry, shown: Entry, table: EntryTable, node: number, id: number): Named {
  const [name = ''] = namesOf(shown);
  const first = table.named(name).find((other) => other.node === shown.node && namesOf(other)[0] === name);
  const named: Named = [node, id, entry.kind, 0, shown.line, shown.label];
  named.push(shown === entry ? '' : shown.kind, shown.category ?? '', first === shown ? '' : 1);
  while (named.at(-1) === '') named.pop();
  return named;
}
