import { TOP } from '../../address/info-uri.ts';
import { baseName, isDirectoryName } from '../../address/manual-name.ts';
import { type WebHomes, webHomeOf } from '../../address/web-home.ts';
import type { Manual } from '../../document/manual.ts';
import type { NodeTree } from '../../document/tree.ts';
import { footnoteMarksIn } from '../../document/typeset.ts';
import { type FoundLink, linksIn } from '../../document/walk.ts';
import { foldName, parseTarget, type Target } from '../../format/names.ts';
import type { InfoNode } from '../../format/node-table.ts';

/** A pointer, menu entry, reference or footnote mark. */
export interface OutgoingLink {
  kind: string;
  target: Target;
  line: number;
}

export function outgoingLinksOf(manual: Manual, node: InfoNode, { blocks }: NodeTree): OutgoingLink[] {
  const header = manual.headerOf(node);
  const pointers = (['Next', 'Prev', 'Up'] as const).flatMap((word) => {
    const text = header[word.toLowerCase() as Lowercase<typeof word>];
    return text ? [{ kind: `${word} pointer`, target: manual.targetOf(text), line: 1 }] : [];
  });
  const kinds: Record<FoundLink['kind'], string> = { menu: 'menu entry', reference: 'reference' };
  const links = linksIn(blocks).map(({ kind, target, line }) => ({ kind: kinds[kind], target, line }));
  const notes = footnoteMarksIn(blocks).flatMap(({ note, line }) =>
    typeof note === 'number' ? [] : [{ kind: 'footnote', target: note, line }],
  );
  return [...pointers, ...links, ...notes];
}

/** Says what is wrong with a reference, given the manuals that are checked or published together. */
export class ReferenceChecker {
  private readonly manuals: Map<string, Manual>;
  private readonly homes: WebHomes;
  private readonly ignored: Set<string>;

  /** Each of `ignore` is `Node`, `(manual)Node`, or a whole manual as `(manual)` or `manual`. */
  constructor(manuals: Manual[], homes: WebHomes, ignore: string[] = []) {
    this.manuals = new Map(manuals.map((manual) => [manual.name.toLowerCase(), manual]));
    this.homes = homes;
    this.ignored = new Set(
      ignore.map((text) => {
        const { manual, node } = parseTarget(text.trim());
        return foldName(
          manual === undefined ? node : `(${manual})${text.trim().endsWith(')') && node === TOP ? '' : node}`,
        );
      }),
    );
  }

  faultOf(target: Target, from: Manual): 'broken-reference' | 'unknown-manual' | undefined {
    const name = target.manual ?? from.name;
    const holder = name === from.name ? from : this.manuals.get(baseName(name).toLowerCase());
    const isFine = holder
      ? holder.resolve(target.node) !== undefined
      : isDirectoryName(name) || webHomeOf(name, TOP, this.homes) !== undefined;
    if (isFine || this.isIgnored(target, from)) return undefined;
    return holder ? 'broken-reference' : 'unknown-manual';
  }

  isIgnored({ manual, node }: Target, from: Manual): boolean {
    const spellings = manual === undefined ? [node] : [manual, `(${manual})`];
    return [...spellings, `(${manual ?? from.name})${node}`].some((each) => this.ignored.has(foldName(each)));
  }
}
