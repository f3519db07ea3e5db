import { TOP } from '../address/info-uri.ts';
import { withoutInfoSuffix } from '../address/manual-name.ts';
import type { Inline, Link } from '../document/tree.ts';
import { plainText } from '../document/walk.ts';
import type { Target } from '../format/names.ts';
import type { Draft } from './draft.ts';
import type { Element } from './markup.ts';
import { nameOfId } from './pages.ts';

/** Only these schemes and relative addresses become links, so no address in a manual can run code. */
const SAFE_ADDRESS =
  /^(?:(?:https?|ftps?|mailto|news|nntp|ircs?|git|gopher|gemini|xmpp|tel):|[^:]*(?:[/?#]|$))/i;
/** Without an htmlxref.cnf, texi2any takes each other manual to be a file beside this one. */
const OTHER_MANUAL = /^([^/:]+)\.html(?:#(.*))?$/;

/** The other manual's node that a reference or menu entry leads to. */
function outsideTargetOf({ attributes }: Element, isInMenu = false): Target | undefined {
  const [, file, id] = OTHER_MANUAL.exec(attributes.href ?? '') ?? [];
  const manual = attributes['data-manual'] ?? (isInMenu ? file : undefined);
  return manual ? { manual: withoutInfoSuffix(manual), node: id ? nameOfId(id) : TOP } : undefined;
}

/** A link to a node or a place in one, if the element is that. */
export function nodeLinkOf(
  anchor: Element,
  children: Inline[],
  { manual }: Draft,
  isInMenu = false,
): Link | undefined {
  const outside = outsideTargetOf(anchor, isInMenu);
  if (outside) return { type: 'link', ...manual.checkTarget(outside), children };
  const id = /^#(.+)/.exec(anchor.attributes.href ?? '')?.[1];
  if (id === undefined) return undefined;
  const target = manual.targetOfId(id);
  return { type: 'link', ...(target ? { target } : manual.checkTarget({ node: nameOfId(id) })), children };
}

export function linkOf(anchor: Element, content: Inline[], draft: Draft): Inline[] {
  const url = anchor.attributes.href?.trim();
  if (!url || content.length === 0) return content;
  // Links cannot nest.
  const children = content.flatMap((inline) =>
    inline.type === 'link' || inline.type === 'webLink' ? inline.children : inline,
  );
  const link = nodeLinkOf(anchor, children, draft);
  if (link) return [link];
  if (SAFE_ADDRESS.test(url)) return [{ type: 'webLink', url, children }];
  const isWorthShowing = /^\w+:\/\//.test(url) && plainText(children) !== url;
  return isWorthShowing ? [...children, { type: 'text', text: ` (${url})`, line: 0 }] : children;
}
