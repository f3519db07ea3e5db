import type { Manual } from '../document/manual.ts';

const DIR_LINES = /^(INFO-DIR-SECTION.*|START-INFO-DIR-ENTRY[^]*?(^END-INFO-DIR-ENTRY.*|(?![^])))$/gm;
/** `This is m.info, produced by makeinfo version 4.8 from m.texi.`, or `Info file: m, -*-Text-*-`. */
const WRITER_PARAGRAPH = /^(This is (Info file )?\S+(,|\.$)|Info file\b|.{0,80}-\*-)/;

/** The text before the first node, without the “produced by” paragraph and the `dir` entries. */
export function copyingNoticeOf({ preamble }: Manual): string | undefined {
  const paragraphs = preamble
    .replace(DIR_LINES, '')
    .split(/\n\s*\n/)
    .filter((paragraph) => paragraph.trim());
  const isWriters = WRITER_PARAGRAPH.test(paragraphs[0]?.trim() ?? '') && !/copyright|©/i.test(paragraphs[0]);
  return (
    paragraphs
      .slice(isWriters ? 1 : 0)
      .join('\n\n')
      .replace(/^\n+/, '') || undefined
  );
}
