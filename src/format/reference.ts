// The syntax that menu entries and cross references share: `Node::` and `Label: (file)Node.`
import { collapseSpace, type Names, parseTarget, type Target } from './names.ts';

export interface Reference {
  target: Target;
  /** Whether it is `Node::`, where the label is the target. */
  isBare: boolean;
  labelEnd: number;
  /** After the `::`, or at the punctuation that ends the target. */
  end: number;
}

/** Bounds how far one reference is followed, which keeps reading linear. */
const LONGEST_PART = 400;
const MOST_READINGS = 6;
const QUOTE = '\x7f';

/**
 * Reads the reference whose label starts at `start`. Old files do not quote names with
 * punctuation, so of the possible readings the one that names a real node wins.
 */
export function readReference(
  text: string,
  start: number,
  names: Names,
  inMenu = false,
): Reference | undefined {
  const readings: Reference[] = [];
  const label = text.slice(start, start + LONGEST_PART);
  let colon = label.indexOf(':', endOfQuotedOrFile(label));
  for (let tries = 0; colon > 0 && tries < MOST_READINGS; tries++, colon = label.indexOf(':', colon + 1)) {
    if (tries > 0 && /\*note\s/i.test(label.slice(0, colon))) break;
    const reading = readAfterLabel(text, start, start + colon, names, inMenu);
    if (!reading) continue;
    if (reading.target.manual === undefined ? names.has(reading.target.node) : tries === 0) return reading;
    if (tries === 0 || reading.target.manual === undefined) readings.push(reading);
  }
  if (readings.length < 2) return readings[0];
  return readings.find(({ target }) => names.resolve(target.node) !== undefined) ?? readings[0];
}

function readAfterLabel(
  text: string,
  start: number,
  colon: number,
  names: Names,
  inMenu: boolean,
): Reference | undefined {
  if (text[colon + 1] === ':') {
    return {
      target: targetOf(text.slice(start, colon), names),
      isBare: true,
      labelEnd: colon,
      end: colon + 2,
    };
  }
  const after = text.slice(colon + 1, colon + 1 + LONGEST_PART);
  const rest = after.trimStart();
  const length = targetLength(rest, names, inMenu);
  if (!length) return undefined;
  const end = colon + 1 + after.length - rest.length + length;
  return { target: targetOf(rest.slice(0, length), names), isBare: false, labelEnd: colon, end };
}

function targetOf(text: string, names: Names): Target {
  // A node's own name may start with a parenthesis.
  return text.startsWith('(') && names.has(collapseSpace(text))
    ? { node: collapseSpace(text) }
    : parseTarget(text);
}

/** Where punctuation starts to count: after a leading `(file)` and a quoted name. */
function endOfQuotedOrFile(text: string): number {
  const afterFile = text.startsWith('(') ? text.indexOf(')') + 1 : 0;
  const open = text.indexOf(QUOTE, afterFile);
  const isQuoted = open >= 0 && text.slice(afterFile, open).trim() === '';
  return (isQuoted && text.indexOf(QUOTE, open + 1) + 1) || afterFile;
}

function targetLength(text: string, names: Names, inMenu: boolean): number | undefined {
  const from = endOfQuotedOrFile(text);
  if (text[from - 1] === QUOTE) return from;

  const stops: number[] = [];
  // An ideographic comma may be part of a name in its own script.
  const stop = inMenu ? /[.,\t]| {2}|$/g : /[.,\t。．]|(?<=[ -~])[、，]|$/g;
  stop.lastIndex = from;
  while (stops.length < MOST_READINGS && stops.at(-1) !== text.length) stops.push(stop.exec(text)!.index);

  // No name holds the start of another reference.
  const nextNote = (text.indexOf('*note', from) + 1 || Infinity) - 1;
  const real = stops.findLast((at) => at <= nextNote && names.has(collapseSpace(text.slice(0, at))));
  const usual = stops.find((at) => text[at] !== '.' || !/^[\p{L}\p{N}_.]/u.test(text.slice(at + 1, at + 2)));
  // Text that runs on without punctuation names no other manual's node, but it may end a menu line.
  const isEnded = usual !== undefined && (inMenu || usual < text.length || usual === from);
  return real ?? (isEnded ? usual : stops.find((at) => at < text.length));
}
