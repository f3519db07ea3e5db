// The commands that scroll, or follow one of the node's pointers.
import { TOP } from '../../address/info-uri.ts';
import { linksIn } from '../../document/walk.ts';
import type { Target } from '../../format/names.ts';
import type { PageOf } from '../../library/page.ts';
import { mainElement, sectionOf } from '../shared/scrolling.ts';
import { resolveTarget } from '../shared/use-links.ts';
import type { CommandContext, Run } from './use-command-context.ts';

/** Paging overlaps by this much: the header and a few lines. */
const KEPT_PIXELS = 140;

/** A command that follows one of the node's targets, or says that it has none. */
function following(
  pick: (node: PageOf<'node'>, key: string) => Target | undefined,
  lack: string,
  startsAtEnd?: boolean,
): (context: CommandContext, key: string) => void {
  return ({ node, list, go, notify }, key) => {
    if (!node) return;
    const target = pick(node, key);
    if (target) go(resolveTarget(target, node, list), { startsAtEnd });
    else notify({ text: lack });
  };
}

const AT_START = 'This is the start of the manual.';
const AT_END = 'This is the end of the manual.';

export const forward = following(({ navigation }) => navigation.after, AT_END);
export const backward = following(({ navigation }) => navigation.before, AT_START);
export const next = following(({ navigation }) => navigation.next, 'This node has no Next.');
export const previous = following(({ navigation }) => navigation.prev, 'This node has no Prev.');
export const up = following(({ navigation }) => navigation.up, 'This node has no Up.');
/** Digits pick a menu entry, and `0` picks the last. */
export const menuEntry = following(
  ({ tree }, key) =>
    linksIn(tree.blocks)
      .filter(({ kind }) => kind === 'menu')
      .at(Number(key) - 1)?.target,
  'This node has no such menu entry.',
);
const backwardToEnd = following(({ navigation }) => navigation.before, AT_START, true);

function screenful(): number {
  return Math.max(innerHeight - KEPT_PIXELS, innerHeight / 2);
}

export function readOn(context: CommandContext, key: string): void | Promise<void> {
  // The tools and the footer below the text do not count as more to read.
  const end = mainElement()?.getBoundingClientRect().bottom ?? 0;
  const isAtEnd = end <= innerHeight || scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
  const { page } = context.visit;
  if (!isAtEnd) scrollBy(0, screenful());
  else if (page.type === 'chapter') return readOnFrom(page, context, key);
  else forward(context, key);
}

/** The last nodes of a chapter never reach the top of the screen, so the node in view is an earlier one. */
async function readOnFrom(
  { manual, nodes }: PageOf<'chapter'>,
  context: CommandContext,
  key: string,
): Promise<void> {
  const last = await context.library.pageAt(
    { ...manual.ref, node: nodes.at(-1)!.node },
    context.visit.isOriginal,
  );
  if (last.type === 'node') forward({ ...context, node: last }, key);
}

export function readBack(context: CommandContext, key: string): void {
  if (scrollY < 1) backwardToEnd(context, key);
  else scrollBy(0, -screenful());
}

export function scrollToStart({ node }: CommandContext): void {
  const section = node && sectionOf(node.node);
  if (section) section.scrollIntoView({ block: 'start' });
  else scrollTo(0, 0);
}

export function scrollToEnd({ node }: CommandContext): void {
  ((node && sectionOf(node.node)) ?? mainElement())?.scrollIntoView({ block: 'end' });
}

export function goToTop({ visit: { page }, go }: CommandContext): void {
  if (page.manual) go({ ...page.manual.ref, node: TOP });
}

export function goToLast({ visit: { page }, library, go, notify }: CommandContext): Promise<void> | void {
  const ref = page.manual?.ref;
  if (!ref) return;
  return library
    .ask((service) => service.contents(ref))
    .then(
      (contents) => go({ ...ref, node: contents.at(-1)!.node }),
      () => notify({ text: 'The contents could not be loaded.', isProblem: true }),
    );
}

/** Going past the end of the history fires no event, so the wait has a timeout. */
const HISTORY_TIMEOUT_MS = 300;

/** Goes back or forward to a node, as Info does. If that history entry has a search, its panel stays closed. */
export function throughHistory(step: number): Run {
  return async ({ showPanel }) => {
    showPanel({ type: 'none' });
    history.go(step);
    const hasMoved = await new Promise((resolve) => {
      addEventListener('popstate', resolve, { once: true });
      setTimeout(resolve, HISTORY_TIMEOUT_MS);
    });
    if (!hasMoved) showPanel(undefined);
  };
}
