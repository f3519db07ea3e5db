import { Parser } from 'htmlparser2';

export interface Element {
  tag: string;
  attributes: Record<string, string | undefined>;
  children: Markup[];
}

export type Markup = Element | string;

export const BLOCK_TAG =
  /^(?:p|div|pre|h[1-6]|[uod]l|li|d[td]|table|t[rdh]|caption|blockquote|hr|center|figure|figcaption|section|article|aside|header|footer|main|nav|address|details|summary|form|fieldset)$/;

/** Elements that lie deeper give their content to their parent, so that no recursion overflows the stack. */
export const DEEPEST = 200;

/** Parses a fragment, which need not be well formed. Comments are dropped. */
export function parseMarkup(text: string, { isXml = false } = {}): Markup[] {
  const root: Markup[] = [];
  const open = [root];
  new Parser(
    {
      onopentag(tag, attributes) {
        const siblings = open.at(-1)!;
        const element = { tag, attributes, children: [] };
        if (open.length <= DEEPEST) siblings.push(element);
        open.push(open.length <= DEEPEST ? element.children : siblings);
      },
      ontext(piece) {
        const siblings = open.at(-1)!;
        siblings.push(typeof siblings.at(-1) === 'string' ? (siblings.pop() as string) + piece : piece);
      },
      onclosetag: () => open.pop(),
    },
    { xmlMode: isXml },
  ).end(text);
  return root;
}

export function isElement(node: Markup | undefined, ...tags: string[]): node is Element {
  return typeof node === 'object' && (tags.length === 0 || tags.includes(node.tag));
}

export function classesOf({ attributes }: Element): string[] {
  return attributes.class?.split(/\s+/) ?? [];
}

/** Whether the pattern matches one of its classes. Each version of texi2any has its own names. */
export function hasClass(element: Element, pattern: RegExp): boolean {
  return element.attributes.class !== undefined && classesOf(element).some((name) => pattern.test(name));
}

export function textOf(node: Markup): string {
  return typeof node === 'string' ? node : node.children.map(textOf).join('');
}

export function isBlank(node: Markup): boolean {
  return typeof node === 'string' && !node.trim();
}

/** The outermost elements that pass the test, in document order. */
export function findAll(nodes: Markup[], test: (element: Element) => boolean): Element[] {
  return nodes.flatMap((node) =>
    !isElement(node) ? [] : test(node) ? [node] : findAll(node.children, test),
  );
}

/** The children that have one of these tags. Whatever stands between them is wrapped in the first tag. */
export function itemsOf({ children }: Element, ...tags: string[]): Element[] {
  const items: Element[] = [];
  let strays: Markup[] | undefined;
  for (const child of children) {
    if (isElement(child, ...tags)) {
      items.push(child);
      strays = undefined;
    } else if (strays) strays.push(child);
    else if (!isBlank(child)) items.push({ tag: tags[0], attributes: {}, children: (strays = [child]) });
  }
  return items;
}
