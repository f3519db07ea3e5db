import { HEADER_PIXELS, isOnScreen, lastAbove, mainElement } from '../shared/scrolling.ts';

/** As in Info, Tab takes the first link on the screen, unless the focus is already on the screen. */
export function tabToLinkOnScreen(event: KeyboardEvent): void {
  const main = mainElement();
  const focused = document.activeElement!;
  // On a page that has just loaded, the skip link comes first.
  const needsJump =
    focused === document.body
      ? scrollY > 0
      : main?.contains(focused) && (!isOnScreen(focused) || (!event.shiftKey && focused.matches('main, h1')));
  if (!main || !needsJump || (main.matches('.directory') && scrollY === 0)) return;
  const links = [...main.querySelectorAll<HTMLElement>('a[href]:not(.permalink)')];
  const above = lastAbove(links, event.shiftKey ? innerHeight : HEADER_PIXELS);
  const link = event.shiftKey ? above : links[above ? links.indexOf(above) + 1 : 0];
  if (!link) return;
  event.preventDefault();
  link.focus();
}
