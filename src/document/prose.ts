// The evidence that tells filled text from text whose layout matters.
import { contentOf, type Line, widthOf, widthWithNextWord } from './lines.ts';

/** How the program that wrote a manual lays out a paragraph. */
export interface ProseStyle {
  fillColumn: number;
  /** The writer kept the source's line ends, so short lines say little. */
  isRagged: boolean;
  /** Code is quoted `‘x’`, so `'x'` is only a quotation. */
  hasCurlyQuotes: boolean;
}

/** How many lines are enough to judge by. */
const SAMPLE = 30;
/** How far before the fill column an author who ends lines by hand may end one. */
const RAGGED_SLACK = 24;

/** Shares of plain words in a text. The fewer other signs of prose there are, the more it takes. */
export const WORDS = { some: 0.3, half: 0.5, many: 0.6, most: 0.7, nearlyAll: 0.8, all: 0.9 };

/** Whether the writer ended the line only because the next word did not fit, or nearly: within `slack` columns. */
export function isFull(line: Line, next: Line, style: ProseStyle, slack = 0): boolean {
  const fillColumn = style.fillColumn - slack;
  if (line.text.length >= fillColumn || line.text.includes('\0') || next.text.includes('\0')) return true;
  if (widthWithNextWord(line, next) > fillColumn - (style.isRagged ? RAGGED_SLACK : 1)) return true;
  // Quoted code and references may be tied together by unbreakable spaces: ‘C-x C-f’
  const tied = /^\(?(?:[‘`'][^’']{1,70}[’']|\*[Nn]ote \S+)\S*/.exec(contentOf(next))?.[0];
  return tied !== undefined && widthOf(line.text) + 2 + widthOf(tied) > fillColumn;
}

/** A break that is only this early comes from tied words, or from a writer that counts otherwise. */
const BREAK_SLACK = 12;

export function isBrokenEarly(line: Line, next: Line, style: ProseStyle): boolean {
  return !isFull(line, next, style, BREAK_SLACK);
}

/** Whether filling would have broken the line earlier. */
export function isOverlong(line: Line, { fillColumn, isRagged }: ProseStyle): boolean {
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

/** An author may tie any words together, so one line in this many may end early. */
const LINES_PER_TIE = 6;

export function isFilled(lines: Line[], style: ProseStyle): boolean {
  const count = Math.min(lines.length, SAMPLE);
  let ties = Math.floor(count / LINES_PER_TIE);
  for (let at = 0; at < count; at++) {
    if (isOverlong(lines[at], style)) return false;
    const endsEarly = at + 1 < lines.length && !isFull(lines[at], lines[at + 1], style);
    if (endsEarly && (ties-- === 0 || endsSentence(lines[at].text))) return false;
  }
  return true;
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

/** `{C-x C-f}` */
const BRACED_KEYS = /^\{(?:[CMS]-\S|<?(?:RET|SPC|TAB|ESC|DEL)\b)/;

/** Whether the line is quoted code from end to end, as most terms are. */
export function isQuoted(line: Line): boolean {
  const text = contentOf(line);
  return (
    (/^[‘`'<]/.test(text) || BRACED_KEYS.test(text)) && /[’'>}](?: {2}\([^()]*\))?$/.test(text.slice(-60))
  );
}

/** A label in bold, or a quoted name with a remark: `*Returns:*`, `‘cone’ (number):` or `‘cone’: number` */
export function isMarkedTerm(line: Line): boolean {
  return /^(?:\*[^\s*][^*]*\*:?|[‘`'][^\s’']+[’'](?: [([].*[)\]]:?|[:;] \w+:?))$/.test(contentOf(line));
}

/** Whether the text is a web address in brackets and no more. */
export function isAddress(text: string): boolean {
  return /^<(?:https?|ftp):\S+>[.,]?$/.test(text);
}

/** Whether the line is one reference and no more, as in a list of links. */
export function isLoneReference(line: Line): boolean {
  return /^\*note [^:]+:(:|[^.,:]+\.)$/.test(contentOf(line));
}

/** `# comment`, `$ prompt`, `<tag>` or `⇒ result`, but not `$HOME is`. */
const CODE_START =
  /^([#;%>|{}\\]|[$@](?![A-Z_]+\b \p{Ll})|\/[*/]|<[!?/a-z]|-\||[⇒⊣↦]|==?>|\w+[>$#] |\(%[a-z]\d+\)|dnl |error[-→])/u;
/** `(if (hot kiln)`, `(fire 'pot)`, `(setq kiln-cone 6` or `'(dry warm)`, but not `(see 'pot')`. */
const LISP_START =
  /^(?:\(+\p{Ll}[^\s()]* (?:\S+ )?(?:'?\(|'[\w-]+(?:[ )]|$))|\((?:def\w+|setq|set!|let\*?|lambda) |['`#]\([^']*$)/u;

export function startsLikeCode(text: string): boolean {
  if (LISP_START.test(text)) return !endsSentence(text);
  return CODE_START.test(text) && !/^<(https?:|ftp:|\S+@)/.test(text) && !BRACED_KEYS.test(text);
}

/** Markup that writers leave out of examples. */
export function hasProseMarkup(text: string, style: ProseStyle): boolean {
  if (/\*note\s/i.test(text)) return true;
  return style.hasCurlyQuotes ? /[‘“]/.test(text) : /(^|[ (])[`'][^\s'][^']{0,60}'([ ,.;)]|$)/.test(text);
}

/** Whether text reads as prose where prose is expected, as below a term. */
export function isLikelyProse(lines: Line[], style: ProseStyle): boolean {
  const text = joined(lines);
  if (startsLikeCode(text) || lines.slice(0, SAMPLE).some(hasGap)) return false;
  const isSentence = endsSentence(contentOf(lines.at(-1)!)) || hasProseMarkup(text, style);
  if (lines.length > 1 && isFilled(lines, style))
    return wordShare(text) >= (isSentence ? WORDS.half : WORDS.most);
  return isSentence && wordShare(text) >= WORDS.many;
}

/** `Note: The kiln is hot.` or `*Exercise 1.2:* Fire it.` */
const LABEL = /^[*_]?\p{Lu}[\p{L} ]{1,24}(?:\d[\d.]{0,8})?[*_]?:[*_]? \S/u;

export function isLabelled(text: string): boolean {
  // `ValueError: The kiln is hot.` is a program's output.
  return LABEL.test(text) && !/^\S*(Error|Exception|\wWarning): /.test(text);
}

/** `*Exercise 1.2:*`, but not `Line 12: no such file`. */
export function isNumberedLabel(text: string): boolean {
  return /^(\*\p{Lu}\p{L}+ [\dA-Z][\d.]*(:\*|\.?\*)|\p{Lu}\p{Ll}+ \d[\d.]*: (?!\p{Ll}))/u.test(text);
}

/** This many lines in a row are hardly ever full by chance. */
const CONVINCING_LINES = 3;

export function startsSentence(text: string): boolean {
  return /^[("“_*]?[\p{Lu}\p{Lo}‘`']/u.test(text);
}

/** Whether text is prose even where an example is expected. A reflowed program is the worse mistake. */
export function isSurelyProse(lines: Line[], style: ProseStyle): boolean {
  if (lines.length >= CONVINCING_LINES && isSentences(lines, style)) return true;
  if (!isLikelyProse(lines, style) || !isFilled(lines, style)) return false;
  const text = joined(lines);
  const share = wordShare(text);
  const hasMarkup = hasProseMarkup(text, style) && (style.hasCurlyQuotes || lines.length > 1);
  const isSentence = startsSentence(text) && endsSentence(contentOf(lines.at(-1)!));
  if (lines.length >= CONVINCING_LINES && share >= WORDS.all) return true;
  // The door is shut.  Write either
  const holdsSentence = isSentence || /\p{Ll}\. {2}\p{Lu}/u.test(text);
  if (lines.length > 1) return share >= WORDS.most && (holdsSentence || hasMarkup || isLabelled(text));
  return isSentence && share >= WORDS.nearlyAll && (hasMarkup || isLabelled(text) || /^[_*]/.test(text));
}

/** Whether text is whole sentences, filled, however many formulas they hold. One line may still be a program's message. */
export function isSentences(lines: Line[], style: ProseStyle): boolean {
  if (!startsSentence(contentOf(lines[0])) || !endsSentence(lines.at(-1)!.text) || lines.some(hasGap))
    return false;
  return isFilled(lines, style) && wordShare(joined(lines)) >= WORDS.some;
}

/** Grades of how text reads, in order. */
export const READS = { asCode: 0, asWords: 1, likelyProse: 2, surelyProse: 3 };

export function readingOf(lines: Line[], style: ProseStyle): number {
  const text = joined(lines);
  if (isAddress(text)) return READS.asWords;
  if (style.hasCurlyQuotes && lines.every(isQuoted) && text.startsWith('‘'))
    return isSurelyProse(lines, style) ? READS.surelyProse : READS.likelyProse;
  if (!isFilled(lines, style)) return READS.asCode;
  if (isLikelyProse(lines, style)) return isSurelyProse(lines, style) ? READS.surelyProse : READS.likelyProse;
  const isWords =
    !startsLikeCode(text) &&
    !/^'?\(+\p{Ll}/u.test(text) &&
    !lines.some(hasGap) &&
    wordShare(text) >= WORDS.most;
  return isWords ? READS.asWords : READS.asCode;
}
