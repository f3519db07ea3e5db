import { TOP } from '../../address/info-uri.ts';
import { pageFragment, pageName } from '../../address/page-name.ts';
import type { Manual } from '../../document/manual.ts';
import type { InfoNode } from '../../format/node-table.ts';
import { entriesIn, isIndexNode } from '../../format/menu.ts';
import type { Target } from '../../format/names.ts';
import { lineId } from '../../render/options.ts';

/** More anchors than this were made by a program, and nobody links to them by name. */
const MOST_REDIRECTS = 5000;

/** Which file each node and anchor of a manual gets. */
export class PagePlan {
  /** File names, and for each the address that it forwards to. */
  readonly redirects = new Map<string, string>();
  private readonly manual: Manual;
  private readonly files = new Map<InfoNode, string>();
  private readonly uses = new Map<string, number>([['index', 1]]);
  private readonly indexedLines = new Map<InfoNode | undefined, Set<number>>();

  constructor(manual: Manual) {
    this.manual = manual;
    for (const node of manual.nodes)
      this.files.set(node, node === manual.top ? 'index.html' : this.claim(pageName(node.name)));
    this.planRedirects();
    for (const node of manual.nodes) this.noteIndexedLines(node);
  }

  fileOf(node: InfoNode): string {
    return this.files.get(node)!;
  }

  /** From the manual's folder, or nothing if the target has no page. */
  hrefOf({ node: name, line }: Target): string | undefined {
    const { manual } = this;
    const node = manual.nodeOf(name);
    if (!node) return undefined;
    const spelling = manual.resolve(name)!;
    const fragment = line ? lineId(line) : spelling === node.name ? '' : pageFragment(spelling);
    return this.fileOf(node) + (fragment && `#${fragment}`);
  }

  /** The ids that a node's page needs for anchors and index entries, by line. */
  idsIn(node: InfoNode, anchors: { name: string; line: number }[]): Map<number, string[]> {
    const ids = new Map([...(this.indexedLines.get(node) ?? [])].map((line) => [line, [lineId(line)]]));
    for (const { name, line } of anchors)
      if (!ids.get(line)?.push(pageFragment(name))) ids.set(line, [pageFragment(name)]);
    return ids;
  }

  /** macOS and Windows take names that differ only in case for one file, so later ones get a number. */
  private claim(name: string): string {
    const use = (this.uses.get(name.toLowerCase()) ?? Number(name === '')) + 1;
    this.uses.set(name.toLowerCase(), use);
    return use === 1 ? `${name}.html` : `${name || 'node'}.${use}.html`;
  }

  private planRedirects(): void {
    const { manual } = this;
    const { dialect } = manual;
    const names = manual.allNames().filter((name) => name !== TOP && manual.nodeOf(name));
    const anchors = names.filter(
      (name) => manual.nodeOf(name)!.name !== name && !/-Footnote-\d+$/.test(name),
    );
    const forwarded = [
      manual.top.name,
      ...(dialect.isSphinx || anchors.length > MOST_REDIRECTS ? [] : anchors),
    ];
    // texi2any may drop accents from the file names that it links to.
    const unaccented = names.flatMap((name): [string, string][] => {
      const plain = name.normalize('NFD').replace(/\p{Mn}/gu, '');
      return plain === name || (dialect.isSphinx && manual.nodeOf(name)!.name !== name)
        ? []
        : [[plain, name]];
    });
    for (const [alias, name] of [...forwarded.map((each) => [each, each]), ...unaccented]) {
      const file = pageName(alias);
      if (file && !this.uses.has(file.toLowerCase()))
        this.redirects.set(this.claim(file), this.hrefOf({ node: name })!);
    }
  }

  private noteIndexedLines(node: InfoNode): void {
    const { manual } = this;
    const text = manual.text(node);
    for (const { target } of isIndexNode(node.name, text) ? entriesIn(text, manual, true) : []) {
      if (!target.line) continue;
      const holder = manual.nodeOf(target.node);
      this.indexedLines.set(holder, (this.indexedLines.get(holder) ?? new Set()).add(target.line));
    }
  }
}
