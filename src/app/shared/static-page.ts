// A pre-rendered page stays on the screen until the app takes over, and for good if the app fails.
import { lineId, parseFragment } from '../../address/page-fragment.ts';
import { decodePart } from '../../address/percent.ts';
import type { Address } from '../../address/site-address.ts';
import type { Page } from '../../library/page.ts';

/** The fragment that the page was opened with, if only the page's own ids say which line that is. */
let landing: { node?: string; id: string; line: number } | undefined;

export function staticPage(): HTMLElement | null {
  return document.querySelector('body > #static');
}

/** The pre-rendered page, unless the address asks for something else, so that it is hidden. */
export function shownStaticPage(): HTMLElement | null {
  return document.documentElement.classList.contains('deep-link') ? null : staticPage();
}

/** The pre-rendered page, if it is showing this very node. */
export function staticPageOf(page: Page): HTMLElement | undefined {
  const shown = shownStaticPage();
  const isSame = page.type === 'node' && shown?.dataset.node === page.node;
  return isSame && shown.dataset.manual === page.manual.name ? shown : undefined;
}

/** Reads what only the pre-rendered page knows about its address. Call it before the router starts. */
export function readStaticPage(): void {
  // The address may move to another folder, and relative links would change with it.
  for (const link of document.querySelectorAll<HTMLLinkElement>(
    'link[rel="icon"], link[rel="manifest"], #static .sidebar a',
  ))
    link.setAttribute('href', link.href);
  const page = staticPage();
  const id = decodePart(location.hash.slice(1));
  const target = page && id && !parseFragment(id) ? elementOf(id, page) : undefined;
  const line = Number(target?.dataset.line);
  // A line of Top's table of contents stands for the node that it links to.
  if (target instanceof HTMLAnchorElement) history.replaceState(null, '', target.href);
  // On Top's page, the app would look the fragment up as a name.
  else if (line && !shownStaticPage()) history.replaceState(null, '', `#${lineId(line)}`);
  else if (line) landing = { node: page!.dataset.node, id, line };
}

export function lineOfId({ holder, id }: Address): number | undefined {
  return landing && landing.node === holder && landing.id === id ? landing.line : undefined;
}

/** An index entry's id counts the repeats before it, of which an earlier edition may have had more or fewer. */
function elementOf(id: string, page: HTMLElement): HTMLElement | undefined {
  const withoutCount = (text: string): string => text.replace(/-\d+$/, '');
  const entries = id.startsWith('index-') ? page.querySelectorAll<HTMLElement>('[id^="index-"]') : [];
  return (
    document.getElementById(id) ?? [...entries].find((entry) => withoutCount(entry.id) === withoutCount(id))
  );
}

/** Leaves the reader with the pre-rendered page. */
export function keepStaticPage(): void {
  document.documentElement.classList.remove('has-app', 'deep-link');
}
