import { printable } from './printable.ts';

/** An image directive. Each part may be missing. */
export interface ImageDirective {
  src: string;
  alt?: string;
  /** An ASCII picture, or the TeX of a formula. */
  text?: string;
  /** Only formulas have this: the resolution they were drawn at. */
  dpi?: number;
  /** How many of a formula's pixels hang below the baseline. */
  depth?: number;
}

/** A `^@^H[name …^@^H]` in a node's text. */
interface Directive {
  name: string;
  start: number;
  end: number;
  image?: ImageDirective;
}

const OPEN = '\0\b[';
const CLOSE = '\0\b]';

export function* directivesIn(text: string): Generator<Directive> {
  for (let start = text.indexOf(OPEN); start >= 0;) {
    const next = text.indexOf('\0\b', start + OPEN.length);
    if (next < 0) return;
    if (text.startsWith(CLOSE, next)) {
      const content = text.slice(start + OPEN.length, next);
      const name = /^\s*(\w*)/.exec(content)![1];
      yield {
        name,
        start,
        end: next + CLOSE.length,
        ...(name === 'image' && { image: parseImage(content) }),
      };
    }
    start = text.indexOf(OPEN, next);
  }
}

/** The `src` of each image directive, as often as it occurs. */
export function imageSourcesIn(text: string): string[] {
  return [...directivesIn(text)].map(({ image }) => image?.src ?? '').filter(Boolean);
}

function parseImage(content: string): ImageDirective {
  const parts = new Map<string, string>();
  const part = /\b(\w{1,20})\s{0,80}=\s{0,80}(?:(")|([^\s"]*))/g;
  for (let match = part.exec(content); match; match = part.exec(content)) {
    if (!match[2]) {
      parts.set(match[1], printable(match[3]));
      continue;
    }
    let end = part.lastIndex;
    while (end < content.length && content[end] !== '"') end += content[end] === '\\' ? 2 : 1;
    parts.set(match[1], printable(content.slice(part.lastIndex, end).replace(/\\(["\\])/g, '$1')));
    part.lastIndex = end + 1;
  }
  const dpi = Number(parts.get('dpi'));
  return {
    src: parts.get('src') ?? '',
    ...(parts.has('alt') && { alt: parts.get('alt') }),
    ...(parts.get('text') && { text: parts.get('text') }),
    ...(dpi > 0 && { dpi, depth: Number(parts.get('depth')) || 0 }),
  };
}
