import { TOP } from '../../address/info-uri.ts';
import { nodeOfPageName, pageFragment, pageName } from '../../address/page-name.ts';
import type { Manual } from '../../document/manual.ts';
import type { InfoNode } from '../../format/node-table.ts';
import type { Target } from '../../format/names.ts';
import type { Pages } from '../../library/hosted/catalog.ts';
import { isReservedName } from '../site/listing.ts';
import { Fragments } from './fragments.ts';
import { transliterate } from './transliterate.ts';

/** Beyond this many, anchors are taken to be generated, and get no redirect pages. */
const MOST_FORWARDED_ANCHORS = 5000;
/** The elements that the app looks up while a pre-rendered page is still there. */
const APP_IDS = ['app', 'static', 'content'];

export const TOP_FILE = 'index.html';

/** Which file each node and anchor of a manual gets. */
export class PagePlan {
  readonly fragments: Fragments;
  /** The redirect pages: from file name to target. */
  readonly forwards = new Map<string, string>();
  /** For a node whose file had to be numbered, a copy under texi2any's name. */
  readonly copies = new Map<InfoNode, string>();
  private readonly manual: Manual;
  private readonly isFlat: boolean;
  private readonly files = new Map<InfoNode, string>();
  /** How often each page name has been asked for, ignoring case. */
  private readonly uses: Map<string, number>;
  /** Those of `forwards` and `copies` whose name differs only in case from another file's. */
  private readonly twins = new Set<string>();
  private readonly taken: Set<string>;

  constructor(manual: Manual, isFlat = false) {
    this.manual = manual;
    this.isFlat = isFlat;
    this.fragments = new Fragments(manual, APP_IDS);
    const reserved = ['index', '', ...(isFlat ? ['404'] : [])];
    this.uses = new Map(reserved.map((name) => [name, 1]));
    this.taken = new Set(reserved);
    const { top } = manual;
    for (const node of manual.nodes) this.files.set(node, node === top ? TOP_FILE : this.claim(node));
    this.planForwards();
  }

  /** For the catalog. */
  get pages(): Pages {
    const renamed = [...this.files]
      .filter(
        ([node, file]) =>
          // The app reads a node's name back from its page's, which it cannot if that was cut short.
          (file !== `${pageName(node.name)}.html` || nodeOfPageName(pageName(node.name)) !== node.name) &&
          this.manual.nodeOf(node.name) === node,
      )
      .map(([{ name }, file]): [string, string] => [name, file]);
    return {
      ...(this.isFlat && { isFlat: true }),
      ...(renamed.length > 0 && { renamed: Object.fromEntries(renamed) }),
    };
  }

  fileOf(node: InfoNode): string {
    return this.files.get(node)!;
  }

  /** Whether this redirect or copy would clash with another page on a case-insensitive file system. */
  isTwin(file: string): boolean {
    return this.twins.has(file);
  }

  /** Relative to the pages' folder. Undefined if the target has no page. */
  hrefOf(target: Target): string | undefined {
    const node = this.manual.nodeOf(target.node);
    const fragment = node && this.fragments.ofTarget(target, node);
    return node && this.fileOf(node) + (fragment ? `#${fragment}` : '');
  }

  /** Picks a node's file name. Names that differ only in case are numbered, so that they work on any file system. */
  private claim(node: InfoNode): string {
    const wanted = pageName(node.name);
    // A reserved name gets its last character escaped, which still decodes to the node's name.
    const name = isReservedName(wanted)
      ? `${wanted.slice(0, -1)}_00${wanted.charCodeAt(wanted.length - 1).toString(16)}`
      : wanted;
    const file = this.take(name);
    const use = this.uses.get(name.toLowerCase())!;
    if (file && use === 1) return file;
    if (file) this.copies.set(node, file);
    return `${name || 'node'}.${use}.html`;
  }

  /** Reserves the file with exactly this name. Undefined if it is taken. */
  private take(name: string): string | undefined {
    const use = (this.uses.get(name.toLowerCase()) ?? 0) + 1;
    this.uses.set(name.toLowerCase(), use);
    if (this.taken.has(name) || isReservedName(name)) return undefined;
    this.taken.add(name);
    if (use > 1) this.twins.add(`${name}.html`);
    return `${name}.html`;
  }

  private planForwards(): void {
    const { manual } = this;
    const names = manual.allNames().filter((name) => name !== TOP && manual.nodeOf(name));
    const isNode = (name: string): boolean => manual.nodeOf(name)!.name === name;
    const anchors = names.filter((name) => !isNode(name) && !/-Footnote-\d+$/.test(name));
    const forwarded = manual.dialect.isSphinx || anchors.length > MOST_FORWARDED_ANCHORS ? [] : anchors;
    const forward = (alias: string, name: string): void => {
      const file = this.take(pageName(alias));
      if (file) this.forwards.set(file, this.hrefOf({ node: name })!);
    };
    for (const name of [manual.top.name, ...forwarded]) forward(name, name);
    for (const [id, name] of manual.fromSource?.names ?? [])
      if (id !== pageFragment(name) && name !== manual.top.name) forward(nodeOfPageName(id), name);
    // texi2any transliterates file names, or only drops the accents if it lacks Text::Unidecode.
    for (const name of [...names.filter(isNode), ...forwarded]) {
      for (const alias of [transliterate(name), name.normalize('NFD').replace(/\p{Mn}/gu, '')])
        if (alias !== name) forward(alias, name);
    }
  }
}
