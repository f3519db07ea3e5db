import type { Anchor } from '../format/node-table.ts';
import type { Names, Target } from '../format/names.ts';
import { isIndexNode } from '../format/menu.ts';
import { printable } from '../format/printable.ts';
import type { Dialect } from './dialect.ts';
import { directiveOf, IMAGE_MARK } from './lines.ts';
import type { Image, Inline, Link } from './tree.ts';

/** A node, and all that typesetting it needs from its manual apart from names. Plain data. */
export interface NodeSource {
  manual: string;
  name: string;
  /** From the header line on. */
  text: string;
  anchors: Anchor[];
  dialect: Dialect;
  /** If this node holds the footnotes of another: where each mark stands. */
  footnoteMarks?: [label: string, place: Target][];
}

/** What every rule may consult. */
export interface Context {
  source: NodeSource;
  dialect: Dialect;
  names: Names;
  images: Image[];
  isIndex: boolean;
  /** Its examples may show how a reference is written. */
  isAboutTexinfo: boolean;
  /** The node has signs of TeX, and does not speak of it, which would make them examples. */
  mayHaveFormulas: boolean;
  /** The line of each footnote in this node, by label. */
  footnoteLines: ReadonlyMap<string, number>;
  /** The argument names of the definition that is being described, if it quotes them like code or writes them `<so>`. */
  variables: ReadonlySet<string>;
}

export function contextOf(source: NodeSource, names: Names, images: Image[]): Context {
  const isIndex = isIndexNode(source.name, source.text);
  return {
    source,
    dialect: source.dialect,
    names,
    images,
    isIndex,
    isAboutTexinfo: /@(?:p?x|info)?ref\b/.test(source.text),
    mayHaveFormulas:
      /\\[a-zA-Z]{2}|[_^]\{/.test(source.text) && !/TeX\b|@(?:display)?math\b/.test(source.text),
    footnoteLines: new Map(),
    variables: new Set(),
  };
}

/** Spells the target as its manual does, or marks it as missing. */
export function checkTarget(
  target: Target,
  { names, source, images }: Context,
): { target: Target; isBroken?: true } {
  const name = asWritten(target.node, images);
  if (target.manual !== undefined && target.manual !== source.manual) {
    return { target: { ...target, manual: asWritten(target.manual, images), node: name } };
  }
  const node = names.resolve(name);
  if (node === undefined) return { target: { node: name }, isBroken: true };
  return { target: target.line ? { node, line: target.line } : { node } };
}

/** Even a name may hold an image. */
function asWritten(name: string, images: Image[]): string {
  if (!name.includes('\0')) return name;
  return printable(
    name.replace(new RegExp(IMAGE_MARK, 'g'), (_, index: string) => directiveOf(images[Number(index)])),
  );
}

export function linkTo(target: Target, children: Inline[], context: Context): Link {
  return { type: 'link', ...checkTarget(target, context), children };
}
