/** What names are compared as: in lower case, with straight quotes and single spaces. */
export function fold(text: string): string {
  return text.toLowerCase().replace(/[‘’`]/g, "'").replace(/[“”]/g, '"').replace(/\s+/g, ' ').trim();
}

const ascii = new TextDecoder();
const LEFT_OUT = new Set([...`'"\`‘’“”\xa0\u3000`].map((character) => character.charCodeAt(0)));
const ASCII_LEFT_OUT = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(code <= 0x20 || LEFT_OUT.has(code)),
);

/**
 * A lossy copy of a text: lower case, without spaces or quotes, and one byte a character.
 * A phrase can only be in a text whose sketch holds the phrase's, and sketches take less memory than the manual.
 */
export function sketchOf(text: string): string {
  const lower = text.toLowerCase();
  const bytes = new Uint8Array(lower.length);
  let length = 0;
  for (let at = 0; at < lower.length; at++) {
    const code = lower.charCodeAt(at);
    if (code < 128) {
      if (!ASCII_LEFT_OUT[code]) bytes[length++] = code;
    } else if (!LEFT_OUT.has(code)) {
      // Greek has two lower-case sigmas.
      bytes[length++] = 1 + ((code === 0x3c2 ? 0x3c3 : code) % 31);
    }
  }
  return ascii.decode(bytes.subarray(0, length));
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
