// The evidence that tells filled text from text whose layout matters.
import { type Dialect, widthWithNextWord } from './dialect.ts';
import { contentOf, type Line, widthOf } from './lines.ts';

/** How many lines are enough to judge by. */
const SAMPLE = 30;
/** How far before the fill column an author who ends lines by hand may end one. */
const RAGGED_SLACK = 24;

/** Shares of plain words in a text. The fewer other signs of prose there are, the more it takes. */
export const WORDS = { half: 0.5, many: 0.6, most: 0.7, nearlyAll: 0.8, all: 0.9 };

/** Whether the writer ended the line only because the next word did not fit. */
export function isFull(line: Line, next: Line, { fillColumn, isRagged }: Dialect): boolean {
  if (line.text.includes('\0') || next.text.includes('\0')) return true;
  if (widthWithNextWord(line, next) > fillColumn - (isRagged ? RAGGED_SLACK : 1)) return true;
  // Quoted code and references may be tied together by unbreakable spaces: ‘C-x C-f’
  const tied = /^\(?(?:[‘`'][^’']{1,70}[’']|\*[Nn]ote \S+)\S*/.exec(contentOf(next))?.[0];
  return tied !== undefined && widthOf(line.text) + 2 + widthOf(tied) > fillColumn;
}

/** Whether filling would have broken the line earlier. */
export function isOverlong(line: Line, { fillColumn, isRagged }: Dialect): boolean {
  if (isRagged || line.text.length * 2 <= fillColumn || line.text.includes('\0')) return false;
  const lastSpace = line.text.lastIndexOf(' ');
  return lastSpace > line.indent && widthOf(line.text) > fillColumn + 1 && !/[‘`']|\*note/i.test(line.text);
}

/** Whether spaces line something up. Two after a sentence do not, nor any inside quoted code. */
export function hasGap(line: Line): boolean {
  const text = contentOf(line);
  return (
    text.includes('  ') &&
    /[^\s.?!:;)'’”"\]_*>。] {2}|\S {3}/.test(text.replace(/‘[^‘’]*(’|$)|^[^‘’]*’/g, '‘’'))
  );
}

export function isFilled(lines: Line[], dialect: Dialect): boolean {
  return lines
    .slice(0, SAMPLE)
    .every(
      (line, at) =>
        !isOverlong(line, dialect) && (at + 1 === lines.length || isFull(line, lines[at + 1], dialect)),
    );
}

export function joined(lines: Line[]): string {
  return lines.slice(0, SAMPLE).map(contentOf).join(' ').slice(0, 3000);
}

const QUOTED_CODE = /‘[^‘’]*’|(?<![\w'])[`'][^\s`'][^`']{0,80}'/g;
const REFERENCE = /\*note\s[^:]{1,120}:(?::|[^.,]{1,80})/gi;
const WORD = /^[("'“‘_*[<]{0,3}(?:\p{L}[\p{L}\p{M}'’/-]*|\d+|-{1,2}|[–—])[)"'”’_*\]>.,;:!?]{0,4}$/u;
const UNSPACED_SCRIPT = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u;

/** The share of the text that is plain words, counting quoted code and references as such. */
export function wordShare(text: string): number {
  const tokens = text.replace(REFERENCE, 'x').replace(QUOTED_CODE, 'x').split(/ +/);
  return tokens.filter((token) => WORD.test(token) || UNSPACED_SCRIPT.test(token)).length / tokens.length;
}

export function endsSentence(text: string): boolean {
  return /(?<!\.)[.?!:。．？！：][)'’”"_*」）]{0,3}(\(\d+\))?$/.test(text.slice(-12));
}

/** Whether the line is quoted code from end to end, as most terms are. */
export function isQuoted(line: Line): boolean {
  const text = contentOf(line);
  return /^[‘`'<]/.test(text) && /[’'>](?: \([^()]*\))?$/.test(text.slice(-60));
}

/** Whether the line is one reference and no more, as in a list of links. */
export function isLoneReference(line: Line): boolean {
  return /^\*note [^:]+:(:|[^.,:]+\.)$/.test(contentOf(line));
}

/** `# comment`, `$ prompt`, `<tag>`, `⇒ result`, but not `$HOME is` or `<https://a.example>`. */
export function startsLikeCode(text: string): boolean {
  return (
    /^([#;%>|{}\\]|[$@](?![A-Z_]+\b \p{Ll})|\/[*/]|<[!?/a-z]|-\||[⇒⊣↦]|=>|\w+[>$#] |dnl |error[-→])/u.test(
      text,
    ) && !/^<(https?|ftp):/.test(text)
  );
}

/** Markup that writers leave out of examples. */
export function hasProseMarkup(text: string, dialect: Dialect): boolean {
  if (/\*note\s/i.test(text)) return true;
  return dialect.hasCurlyQuotes ? /[‘“]/.test(text) : /(^|[ (])[`'][^\s'][^']{0,60}'([ ,.;)]|$)/.test(text);
}

/** Whether text reads as prose where prose is expected, as below a term. */
export function isLikelyProse(lines: Line[], dialect: Dialect): boolean {
  const text = joined(lines);
  if (startsLikeCode(text) || lines.slice(0, SAMPLE).some(hasGap)) return false;
  const isSentence = endsSentence(contentOf(lines.at(-1)!)) || hasProseMarkup(text, dialect);
  if (lines.length > 1 && isFilled(lines, dialect))
    return wordShare(text) >= (isSentence ? WORDS.half : WORDS.most);
  return isSentence && wordShare(text) >= WORDS.many;
}

/** `Note: The kiln is hot.` */
const CALLOUT = /^[*_]?\p{Lu}[\p{L} ]{1,24}:[*_]? \S/u;

/** Whether text is prose even where an example is expected. A reflowed program is the worse mistake. */
export function isSurelyProse(lines: Line[], dialect: Dialect): boolean {
  if (!isLikelyProse(lines, dialect) || !isFilled(lines, dialect)) return false;
  const text = joined(lines);
  const share = wordShare(text);
  const hasMarkup = hasProseMarkup(text, dialect) && (dialect.hasCurlyQuotes || lines.length > 1);
  const isSentence = /^[("“_*]?[\p{Lu}\p{Lo}‘`']/u.test(text) && endsSentence(contentOf(lines.at(-1)!));
  if (lines.length > 1)
    return share >= WORDS.most && (isSentence || hasMarkup || (lines.length > 2 && share >= WORDS.all));
  // `ValueError: The kiln is hot.` is a program's output.
  const isCallout = CALLOUT.test(text) && !/(Error|Exception|\wWarning): /.test(text);
  return isSentence && share >= WORDS.nearlyAll && (hasMarkup || isCallout || /^[_*]/.test(text));
}
