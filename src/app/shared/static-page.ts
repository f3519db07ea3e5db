// A pre-rendered page stays on the screen until the app takes over, and for good if the app fails.
import { lineId, parseFragment } from '../../address/page-fragment.ts';
import { decodePart } from '../../address/percent.ts';
import type { Address } from '../../address/site-address.ts';
import type { Page } from '../../library/page.ts';

/** The line of the initial fragment, if that is an id which exists only in the pre-rendered page. */
let landing: { node?: string; id: string; line: number } | undefined;

export function staticPage(): HTMLElement | null {
  return document.querySelector('body > #static');
}

/** The pre-rendered page, if it is visible. It is hidden when the URL asks for another node. */
export function shownStaticPage(): HTMLElement | null {
  return document.documentElement.classList.contains('deep-link') ? null : staticPage();
}

/** The pre-rendered page, if it is showing this very node. */
export function staticPageOf(page: Page): HTMLElement | undefined {
  const shown = shownStaticPage();
  const isSame = page.type === 'node' && shown?.dataset.node === page.node;
  return isSame && shown.dataset.manual === page.manual.name ? shown : undefined;
}

/** Resolves the URL's fragment against the pre-rendered page's ids. Call it before the router starts. */
export function readStaticPage(): void {
  // Makes these links absolute, since navigation may change the URL's folder.
  for (const link of document.querySelectorAll<HTMLLinkElement>(
    'link[rel="icon"], link[rel="manifest"], #static .sidebar a',
  ))
    link.setAttribute('href', link.href);
  const page = staticPage();
  const id = decodePart(location.hash.slice(1));
  const target = page && id && !parseFragment(id) ? elementOf(id, page) : undefined;
  const line = Number(target?.dataset.line);
  // The id of a line in Top's table of contents redirects to that line's node.
  if (target instanceof HTMLAnchorElement) history.replaceState(null, '', target.href);
  // On Top's page, the app would look the fragment up as a name.
  else if (line && !shownStaticPage()) history.replaceState(null, '', `#${lineId(line)}`);
  else if (line) landing = { node: page!.dataset.node, id, line };
}

export function lineOfId({ holder, id }: Address): number | undefined {
  return landing && landing.node === holder && landing.id === id ? landing.line : undefined;
}

/** Repeated index entries have numbered ids, which shift between editions. The fallback ignores the number. */
function elementOf(id: string, page: HTMLElement): HTMLElement | undefined {
  const withoutCount = (text: string): string => text.replace(/-\d+$/, '');
  const entries = id.startsWith('index-') ? page.querySelectorAll<HTMLElement>('[id^="index-"]') : [];
  return (
    document.getElementById(id) ?? [...entries].find((entry) => withoutCount(entry.id) === withoutCount(id))
  );
}

/** Shows the pre-rendered page for good, after the app has failed. */
export function keepStaticPage(): void {
  document.documentElement.classList.remove('has-app', 'deep-link');
}
