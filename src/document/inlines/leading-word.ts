// `*note` stands both for “see X” and for a plain “X”, and is English in every language.
import { seeWordFor } from '../language.ts';
import type { Link } from '../tree.ts';
import type { Run } from './run.ts';

/** How much of the paragraph round a reference is read. */
const REACH = 200;

/** What a reference needs in front of it to read as part of its sentence. It runs from `at` to `end`. */
export function leadingWord(
  { text, context: { dialect } }: Run,
  at: number,
  end: number,
  link: Link,
): string {
  const isCapital = text[at + 1] === 'N';
  // Generated manuals link single words to numbered anchors.
  if (!isCapital && (dialect.isSphinx || /^(?=.*\d)[0-9a-f]{1,5}$/.test(link.target.node))) return '';
  const before = text.slice(Math.max(0, at - REACH), at);
  const after = text.slice(end, end + REACH);
  const see = seeWordFor(before + after, dialect.language);
  if (!see || /\bsee(\salso)?\s+$/i.test(before.slice(-12))) return '';
  if (isCapital) {
    // It works as shown in *Note Smoker::.
    if (/[^,]\s+$/.test(before.slice(-12)) && LEADS_ON.test(before.slice(-12))) return '';
    // The oldest writers capitalize every reference, also inside a sentence.
    const isInside = dialect.isRagged && /([,;]\s+|[^.\s]\s\()$/.test(before.slice(-12));
    return isInside ? `${see} ` : `${see[0].toUpperCase()}${see.slice(1)} `;
  }
  const isNeeded =
    see === 'see'
      ? before.endsWith('(') || lacksVerb(before, after)
      : before.endsWith('(') && /^\.?\)/.test(after);
  return isNeeded ? `${see} ` : '';
}

/** After these a reference is part of the sentence. */
const LEADS_ON =
  /\b(?:about|also|and|as|at|by|cf\.|chapter|for|from|in|into|is|node|of|on|or|section|the|to|under|use|with),?\s+$/i;

/** `For details about the fuel *note Smoker::.` or `It burns; *note Smoker::.` */
function lacksVerb(before: string, after: string): boolean {
  const sentence = before.split(/[.?!]\)?\s+/).at(-1)!;
  if (
    !/^[.,;)]/.test(after) ||
    LEADS_ON.test(sentence) ||
    /\*note\s|\b(see|refer|read|consult)\b/i.test(sentence)
  )
    return false;
  return (
    /;\s+$/.test(sentence) ||
    /^For\s(?!example|instance)[^,]*,?\s+$/.test(sentence) ||
    /^(?:To|If)\s[^,]*,\s+$/.test(sentence)
  );
}
