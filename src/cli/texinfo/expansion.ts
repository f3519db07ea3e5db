// Reads what `texi2any --macro-expand` writes: the source with its includes, macros and values resolved.
import { isUtf8 } from 'node:buffer';

const SKIPPED_BLOCK = /^[ \t]*@(if\w+|ignore|verbatim|r?macro|linemacro|tex|html|latex|docbook|xml)(?:\s|$)/;
const STYLE = /@(?:b|cite|code|command|dfn|emph|env|file|i|kbd|option|r|samp|sc|strong|t|var)\{/g;

/** texi2any writes it in the source's encoding, or in Latin-1 if none is declared. The result says it is UTF-8. */
export function decodeExpansion(bytes: Buffer): string {
  const declaration = /^@documentencoding[ \t]+(\S+)/m;
  const declared = declaration.exec(bytes.toString('latin1'))?.[1] ?? 'latin1';
  let text: string;
  try {
    text = new TextDecoder(isUtf8(bytes) ? 'utf-8' : declared).decode(bytes);
  } catch {
    text = bytes.toString('latin1');
  }
  return text.replace(declaration, '@documentencoding UTF-8');
}

/** Changes the lines that count: no comments, macro bodies, verbatim text or conditionals that were not taken. */
export function mapLiveLines(expansion: string, change: (line: string) => string): string {
  let skipped: string | undefined;
  let depth = 0;
  const lines = expansion.split('\n').map((line) => {
    const opened = SKIPPED_BLOCK.exec(line)?.[1];
    skipped ??= opened;
    if (!skipped) return /^\s*@c(omment)?(\s|$)/.test(line) ? line : change(line);
    if (opened === skipped) depth++;
    if (line.trim().split(/\s+/, 2).join(' ') === `@end ${skipped}` && --depth === 0) skipped = undefined;
    return line;
  });
  return lines.join('\n');
}

export interface Declarations {
  title?: string;
  language?: string;
  description?: string;
}

/** The title and description may still hold @-commands, though none that adds quotes or stars. */
export function declarationsIn(expansion: string): Declarations {
  const lines: string[] = [];
  mapLiveLines(expansion, (line) => (lines.push(line), line));
  const text = lines.join('\n');
  const found = (pattern: RegExp): string | undefined =>
    pattern
      .exec(text)?.[1]
      .replace(/@c(omment)?[ \t].*/g, '')
      .replace(STYLE, '@asis{')
      .replace(/\s+/g, ' ')
      .trim() || undefined;
  return {
    title: found(/^[ \t]*@settitle[ \t]+(.*)/m),
    language: found(/^[ \t]*@documentlanguage[ \t]+([a-z]{2,3}(?:_[A-Za-z]{2,4})?)\b/m)?.replace('_', '-'),
    description: found(/^[ \t]*@documentdescription[ \t]*\n([^]*?)^[ \t]*@end documentdescription/m),
  };
}
