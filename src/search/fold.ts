/** What names are compared as: in lower case, with straight quotes and single spaces. */
export function fold(text: string): string {
  return text.toLowerCase().replace(/[‘’`]/g, "'").replace(/[“”]/g, '"').replace(/\s+/g, ' ').trim();
}

const QUOTES = '[‘’“”`\'"]{0,3}';

/** Matches a phrase across line ends, and across the quotes round code, which pages do not show. */
export function phrasePattern(phrase: string): RegExp {
  const parts = [...fold(phrase)].map((character) => {
    if (character === ' ') return `${QUOTES}\\s+${QUOTES}`;
    if (character === "'") return "['‘’`]";
    if (character === '"') return '["“”]';
    // Lines of Chinese or Japanese break between any two characters.
    if (character >= '\u2e80') return `${character}(?:\\n *)?`;
    return character.replace(/[\\^$.*+?()[\]{}|/]/, '\\$&');
  });
  return new RegExp(parts.join('').replace(/\(\?:\\n \*\)\?$/, ''), 'giu');
}
