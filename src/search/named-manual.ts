// Boosts the manual that a query names, directly or by one of its commands.
import type { Query } from './query.ts';

/** What a manual's scores are multiplied by. A command may be meant as an ordinary word, such as "sort". */
const BOOST = { manual: 2, command: 1.3 };
const PREPOSITION = /^(?:in|with|using|for|from)$/i;

/** `python3.11` and `guile-3.0` are named without their versions too. */
export function spellingsOf(manual: string): string[] {
  return [manual.toLowerCase(), manual.toLowerCase().replace(/(?<=[a-z])[-_]?\d[\d.]*$/, '')];
}

/** The query for one manual, without that manual's name, and the boost for its scores. */
export function queryFor(query: Query, manual: string, commands: string[]): { query: Query; boost: number } {
  const words = query.text.split(' ');
  const placeOf = (names: string[]): number =>
    words.findIndex(
      (word, at) =>
        names.includes(word.toLowerCase().replace(/[:,]$/, '')) &&
        (at === 0 || PREPOSITION.test(words[at - 1])),
    );
  const spellings = spellingsOf(manual);
  const isLast = spellings.includes(words.at(-1)!.toLowerCase());
  const at = placeOf(spellings) < 0 && isLast ? words.length - 1 : placeOf(spellings);
  const rest = words.filter((word, other) => other !== at && !(other === at - 1 && PREPOSITION.test(word)));
  if (
    words.length < 2 ||
    rest.length === 0 ||
    query.phrases.some((phrase) => phrase.split(' ').includes(words[at]))
  )
    return { query, boost: 1 };
  if (at < 0)
    return { query, boost: placeOf(commands.map((name) => name.toLowerCase())) < 0 ? 1 : BOOST.command };
  const isUnfinished = query.isUnfinished && at < words.length - 1;
  return { query: { ...query, text: rest.join(' '), isUnfinished }, boost: BOOST.manual };
}
