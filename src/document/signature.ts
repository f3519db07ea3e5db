/** Old files have one dash, and French ones a space before the colon. The category may be empty: `-- : name`. */
export const DEFINITION_START = /^--? ([^\s:](?:[^:\n]|::){0,100}?|)[ \xa0]?:(?:\s+|$)/;

const REFERENCE = /\*note\s+([^:]{1,100}):\s+\w+\.?/g;
const TYPE_WORD = /^[*&]*(?:[A-Za-z_][\w:<>,]*|\[\])?[*&]*$/;

/** Finds the name in `-- Category: type name (arguments)`. Offsets are into the text given. */
export function locateName(text: string): {
  category: string;
  prefixStart: number;
  nameStart: number;
  nameEnd: number;
} {
  const [start, category] = DEFINITION_START.exec(text) ?? ['', ''];
  // A type may be a reference, which must stay in one piece.
  const rest = text
    .slice(start.length, start.length + 1000)
    .replace(REFERENCE, (found) => 'x'.repeat(found.length));
  const words = [...rest.matchAll(/\S+/g)];
  const word =
    words[
      nameIndex(
        words.map(([found]) => found),
        category,
        text,
      )
    ];
  const [, stars, name] = /^(\*+(?=\w+(?:$|\())|)(.[^(]*)?/.exec(word?.[0] ?? '')!;
  const nameStart = start.length + (word?.index ?? 0) + stars.length;
  return { category, prefixStart: start.length, nameStart, nameEnd: nameStart + (name?.length ?? 0) };
}

/** The name is the first word, unless the line has the shape of a typed declaration. */
function nameIndex(words: string[], category: string, text: string): number {
  // -- : [W, T] = weigh
  const equals = words.indexOf('=');
  if (!category && equals > 0 && equals + 1 < words.length && !words.slice(0, equals).join().includes('('))
    return equals + 1;
  const open = words.findIndex((word) => word.includes('('));
  const last = open < 0 ? words.length - 1 : words[open].startsWith('(') ? open - 1 : open;
  const isTyped =
    open < 0
      ? /var|member|field|const/i.test(category)
      : /\)( ?const)?;?$|\)\s+(->|→)/.test(text.slice(-200));
  if (!isTyped || last < 1) return 0;
  const isAssignment = words[last - 1] === '=';
  return isAssignment || words.slice(0, last).every((word) => TYPE_WORD.test(word)) ? last : 0;
}
