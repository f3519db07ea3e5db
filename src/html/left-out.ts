// What a page's HTML may hold that the tree has no type for.
import { colourOf } from './colour.ts';
import { BLOCK_TAG, type Element, findAll, hasClass, isElement, type Markup, textOf } from './markup.ts';

/** Nothing in these is shown. */
const DROPPED =
  /^(?:script|style|link|meta|base|title|template|iframe|frame|embed|svg|math|map|input|select|textarea|button)$/;
/** These do nothing, but the text in them is shown. */
const EMPTIED = /^(?:form|object|applet|video|audio|canvas)$/;
/** texi2any's navigation, which the app has its own of. */
const NAVIGATION =
  /^(?:nav-panel|settitle|copiable-(?:anchor|link)|\w+-(?:short)?contents|(?:short)?contents-heading|(?:Contents|Overview)_element|(?:section|mini)-toc|\w+-letters-(?:header|footer)-printindex)$/;
const RUNS_CODE = /^\s*(?:javascript|vbscript|data):/i;

export function isHidden(element: Element): boolean {
  return DROPPED.test(element.tag) || isNavigation(element);
}

function isNavigation(element: Element): boolean {
  const { class: name } = element.attributes;
  // Authors use these two names too, in raw HTML.
  if (name === 'header') return /^\n\n/.test(textOf(element)) && isElement(element.children[1], 'p');
  if (name === 'contents' || name === 'shortcontents')
    return findAll(element.children, ({ attributes: { id } }) => /^s?toc-/.test(id ?? '')).length > 0;
  if (name !== undefined) return NAVIGATION.test(name);
  if (element.tag !== 'table') return false;
  // Version 6 gives the letters above an index no class of their own.
  const [row] = element.children;
  const [letter] = isElement(row) && isElement(row.children[1]) ? row.children[1].children : [];
  return isElement(letter) && hasClass(letter, /^summary-letter$/);
}

/** A quick test that spares parsing most pages. It is false only if nothing in the HTML is left out. */
export function mayLeaveOut(html: string): boolean {
  const tags = new Set(html.toLowerCase().match(/(?<=<)\w+/g));
  return (
    [...tags].some((tag) => DROPPED.test(tag) || EMPTIED.test(tag)) ||
    /\W(?:on\w+|style)\s*=|script:|data:|&#/i.test(html)
  );
}

/** Each thing that is left out, as it is written in the source: `<script`, `onclick=`. */
export function leftOutIn(nodes: Markup[]): string[] {
  return nodes.flatMap((node) => {
    if (!isElement(node) || isNavigation(node)) return [];
    const { tag, attributes, children } = node;
    if (DROPPED.test(tag) || EMPTIED.test(tag)) return [`<${tag}`];
    // A list's style is texi2any's way to give its mark.
    const isStyleKept =
      tag === 'ul' ? attributes.style?.startsWith('list-style') : colourOf(node) && !BLOCK_TAG.test(tag);
    const names = Object.keys(attributes).filter(
      (name) => /^on/.test(name) || (name === 'style' && !isStyleKept),
    );
    const scheme = RUNS_CODE.exec(attributes.href ?? '') ?? [];
    return [...names.map((name) => `${name}=`), ...scheme, ...leftOutIn(children)];
  });
}
