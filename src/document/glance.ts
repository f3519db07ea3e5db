import { INDEX_MARK, MENU_START } from '../format/menu.ts';

/** A shorter node is typeset whole in a few milliseconds. */
const LONG_NODE_CHARACTERS = 20_000;
/** The header and the title. */
const HEAD_LINES = 5;
const LINES_BEFORE = 6;
/** More than a tall screen shows. */
const LINES_AFTER = 110;

/**
 * Just the part of a long node that is on the screen when it opens at a line, with every line keeping
 * its number. It can be shown while the whole is typeset. A short node gives nothing.
 */
export function glanceAt(text: string, line = 1): string | undefined {
  if (text.length < LONG_NODE_CHARACTERS) return undefined;
  const lines = text.split('\n', line + LINES_AFTER);
  let start = Math.max(0, Math.min(line, lines.length) - LINES_BEFORE);
  // Nothing that is open at the margin reaches past a blank line and a start there.
  while (
    start > 0 &&
    !(/^ ?\S/.test(lines[start]) && (lines[start - 1] === '' || lines[start].startsWith('* ')))
  )
    start--;
  const isKept = (content: string, index: number): boolean =>
    index < HEAD_LINES || index >= start || MENU_START.test(content) || content.startsWith(INDEX_MARK);
  return lines.map((content, index) => (isKept(content, index) ? content : '')).join('\n');
}
