import type { DirEntry } from '../format/dir.ts';
import { splitTitle } from './title-number.ts';

/** A longer heading is the book's own, even if it does not name its subject: "Comparing and Merging Files". */
const MOST_SECTION_WORDS = 2;
const LONGEST_DESCRIPTION = 50;
const SHORTEST_TELLING_WORD = 3;
const SECTION_HEADING =
  /^(?:(?:general )?introduction|overview|preface|summary|(?:table of )?contents|main menu|name|top)$/i;

/**
 * Info holds no title, and Top's heading is often only that of a first section. The manual's entry for the
 * directory is the better name then, or else the name of its file.
 */
export function manualTitleOf(name: string, heading: string | undefined, entries: DirEntry[]): string {
  const forTop = entries.filter(({ node }) => /^top$/i.test(node));
  const entry = forTop.find(({ label }) => label.toLowerCase() === name.toLowerCase()) ?? forTop[0];
  if (heading === undefined || SECTION_HEADING.test(splitTitle(heading).text))
    return entry ? titleOfEntry(name, entry) : name;
  const words = wordsOf(heading);
  if (!entry || words.length > MOST_SECTION_WORDS || /\p{Lo}/u.test(heading)) return heading;
  const known = wordsOf(`${name} ${entry.label} ${entry.description}`);
  const isAlike = (a: string, b: string): boolean =>
    a === b || (b.length >= SHORTEST_TELLING_WORD && a.includes(b));
  return words.some((word) => known.some((other) => isAlike(word, other) || isAlike(other, word)))
    ? heading
    : titleOfEntry(name, entry);
}

/** A label such as "awkinet" is a word to type, and no title. A short description serves better. */
function titleOfEntry(name: string, { label, description }: DirEntry): string {
  if (label === name || !/^[a-z][a-z\d_.-]*$/.test(label)) return label;
  const title = description.replace(/\.$/, '').replace(/[‘`']([^\s‘’`']+)[’'](?!\w)/g, '$1');
  return title && title.length <= LONGEST_DESCRIPTION ? title : name;
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/\p{L}+/gu) ?? [];
}
