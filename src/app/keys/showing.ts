// The commands that show or copy something, and stay on the page.
import { GUIDE } from '../../address/site-address.ts';
import { copyText } from '../../render/use-copy.ts';
import type { CommandContext } from './use-command-context.ts';

export function pickMenuEntry({ node, showPanel }: CommandContext): void {
  if (node) showPanel({ type: 'menu' });
  else document.getElementById('filter')?.focus();
}

export function showContents({ visit, showPanel }: CommandContext): void {
  const sidebar = document.querySelector('div#app .sidebar');
  if (sidebar) (sidebar.querySelector<HTMLElement>('[aria-current]') ?? sidebar.querySelector('a'))?.focus();
  else if (visit.page.manual) showPanel({ type: 'contents' });
}

/** A published site need not have the guide. */
export function showGuide({ list, go, showPanel }: CommandContext): void {
  if (list.find(GUIDE)) go(GUIDE);
  else showPanel({ type: 'help' });
}

export function copyNodeName({ node, notify }: CommandContext): void {
  if (!node) return;
  const name = `(${node.manual.name})${node.node}`;
  void copyText(name).then((isDone) =>
    notify({ text: isDone ? `Copied ${name}` : `${name} could not be copied.` }),
  );
}
