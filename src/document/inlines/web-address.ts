import type { WebLink } from '../tree.ts';
import type { InlineRule } from './run.ts';

const LONGEST = 2100;
/** A longer address is shown short where its label already says what it is. */
const LONGEST_SHOWN = 40;
const WEB = /^(?:(?:https?|ftp):\/\/|mailto:)[^\s<>"‘’“”`\0\x7f\u3000-\u30ff\uff00-\uffef]+/i;
const MAIL = /^[\w.+-]{1,64}@[a-z0-9-]{1,63}(?:\.[a-z0-9-]{1,63}){0,8}\.[a-z]{2,24}(?![\w:-]{2})/i;

/** Only these schemes become links, so no address in a manual can run code. */
export function webAddress({ hidesBrackets }: { hidesBrackets: boolean }): InlineRule {
  return {
    trigger: /<?(?:\b(?:https?|ftp):\/\/|\bmailto:|(?<![\w.+/@-])[\w.+-]{1,64}@)/,
    read(run, at) {
      const start = run.text[at] === '<' ? at + 1 : at;
      const rest = run.text.slice(start, start + LONGEST);
      const web = WEB.exec(rest)?.[0];
      const found = web ?? MAIL.exec(rest)?.[0];
      if (!found) return undefined;
      const isBracketed = start > at && rest[found.length] === '>';
      const address = isBracketed ? found : withoutPunctuation(found);
      const url = web ? address : `mailto:${address}`;
      // Taking a bad address whole as text saves reading its end again and again.
      if (!isUrl(url)) return { inlines: run.literal(at, start + found.length), end: start + found.length };

      const end = start + address.length;
      const link: WebLink = { type: 'webLink', url, children: run.literal(start, end) };
      // The kiln's maker (https://kilns.example/…)
      const followsLabel =
        /\S\s\($/.test(run.text.slice(Math.max(0, at - 3), at)) &&
        run.text[end + Number(isBracketed)] === ')';
      if (hidesBrackets && followsLabel && address.length > LONGEST_SHOWN) link.isShortened = true;
      return isBracketed && hidesBrackets
        ? { inlines: [link], end: end + 1 }
        : { inlines: [...run.literal(at, start), link], end };
    },
  };
}

function isUrl(text: string): boolean {
  try {
    new URL(text);
    return true;
  } catch {
    return false;
  }
}

/** Drops what belongs to the sentence, but keeps brackets that the address opened itself. */
function withoutPunctuation(address: string): string {
  let unopened = address.split(/[)\]]/).length - address.split(/[([]/).length;
  let end = address.length;
  while (/[.,;:!?'*]/.test(address[end - 1]) || (/[)\]]/.test(address[end - 1]) && unopened-- > 0)) end--;
  return address.slice(0, end);
}
