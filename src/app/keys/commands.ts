import { TOP } from '../../address/info-uri.ts';
import { DIRECTORY_ADDRESS } from '../../address/site-address.ts';
import { linksIn } from '../../document/walk.ts';
import type { Target } from '../../format/names.ts';
import type { PageOf } from '../../library/page.ts';
import { type Panel, searchPanel } from '../shared/panel.ts';
import { mainElement } from '../shared/scrolling.ts';
import { resolveTarget } from '../shared/use-links.ts';
import type { CommandContext } from './use-command-context.ts';

export interface Command {
  /** As `KeyboardEvent.key` gives them. */
  keys: string[];
  label: string;
  run: (context: CommandContext, key: string) => void;
}

/** A command that follows one of the page's targets, or says that it has none. */
function following(
  pick: (page: PageOf<'node'>, key: string) => Target | undefined,
  lack: string,
  startsAtEnd?: boolean,
): Command['run'] {
  return ({ page, library, go, notify }, key) => {
    if (page.type !== 'node') return;
    const target = pick(page, key);
    if (target) go(resolveTarget(target, page.manual.ref, library.list.get()), { startsAtEnd });
    else notify({ text: lack });
  };
}

function opening(panel: Panel): Command['run'] {
  return ({ showPanel }) => showPanel(panel);
}

const forward = following(({ navigation }) => navigation.after, 'This is the end of the manual.');
const backward = following(({ navigation }) => navigation.before, 'This is the start of the manual.');
const backwardToEnd = following(
  ({ navigation }) => navigation.before,
  'This is the start of the manual.',
  true,
);

/** The header and a few lines stay in view. */
function screenful(): number {
  return Math.max(innerHeight - 140, innerHeight / 2);
}

function readOn(context: CommandContext, key: string): void {
  // What follows the text is no reason to press the key once more.
  const end = mainElement()?.getBoundingClientRect().bottom ?? 0;
  const isAtEnd = end <= innerHeight || scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
  if (isAtEnd) forward(context, key);
  else scrollBy(0, screenful());
}

function readBack(context: CommandContext, key: string): void {
  if (scrollY < 1) backwardToEnd(context, key);
  else scrollBy(0, -screenful());
}

function goToTop({ page: { manual }, go }: CommandContext): void {
  if (manual) go({ ...manual.ref, node: TOP });
}

function goToLast({ page: { manual }, library, go, notify }: CommandContext): void {
  if (!manual) return;
  library
    .ask((service) => service.contents(manual.ref))
    .then(
      (contents) => go({ ...manual.ref, node: contents.at(-1)!.node }),
      () => notify({ text: 'The contents could not be loaded.', isProblem: true }),
    );
}

function goToNextMatch({ matches: [[next, ...others], setMatches], go, notify }: CommandContext): void {
  if (!next) return notify({ text: 'There is no index look-up to continue. Press i to start one.' });
  setMatches([...others, next]);
  go(next);
}

function pickMenuEntry({ page, showPanel }: CommandContext): void {
  if (page.type === 'node') showPanel({ type: 'menu', query: '' });
  else document.getElementById('filter')?.focus();
}

export const COMMAND_GROUPS: { title: string; commands: Command[] }[] = [
  {
    title: 'Read',
    commands: [
      { keys: [' '], label: 'Scroll down, then on to the next node', run: readOn },
      { keys: ['Backspace'], label: 'Scroll up, then back a node', run: readBack },
      { keys: [']'], label: 'Next node in reading order', run: forward },
      { keys: ['['], label: 'Previous node in reading order', run: backward },
      { keys: ['<'], label: 'First node', run: goToTop },
      { keys: ['>'], label: 'Last node', run: goToLast },
    ],
  },
  {
    title: 'Move',
    commands: [
      {
        keys: ['n'],
        label: 'Next node on this level',
        run: following(({ navigation }) => navigation.next, 'This node has no Next.'),
      },
      {
        keys: ['p'],
        label: 'Previous node on this level',
        run: following(({ navigation }) => navigation.prev, 'This node has no Prev.'),
      },
      { keys: ['u'], label: 'Up', run: following(({ navigation }) => navigation.up, 'This node has no Up.') },
      { keys: ['t'], label: 'Top of the manual', run: goToTop },
      { keys: ['d'], label: 'Directory of manuals', run: ({ go }) => go(DIRECTORY_ADDRESS) },
      { keys: ['l'], label: 'Back in history', run: () => history.back() },
      { keys: ['r'], label: 'Forward in history', run: () => history.forward() },
    ],
  },
  {
    title: 'Choose',
    commands: [
      { keys: ['m'], label: 'Menu entry by name', run: pickMenuEntry },
      {
        keys: [...'123456789'],
        label: 'Menu entry by number',
        run: following(
          ({ tree }, key) =>
            linksIn(tree.blocks).filter(({ kind }) => kind === 'menu')[Number(key) - 1]?.target,
          'This node has no such menu entry.',
        ),
      },
      {
        keys: ['f'],
        label: 'Cross reference by name',
        run: opening({ type: 'reference', query: '' }),
      },
      { keys: ['g'], label: 'Node by name (* for the whole manual)', run: opening(searchPanel('nodes')) },
    ],
  },
  {
    title: 'Find',
    commands: [
      { keys: ['/'], label: 'Search everything (also Ctrl-K or ⌘K)', run: opening(searchPanel('all')) },
      { keys: ['i'], label: 'Look up in the index', run: opening(searchPanel('index')) },
      { keys: [','], label: 'Next match in the index', run: goToNextMatch },
      { keys: ['s'], label: 'Search the text', run: opening(searchPanel('text')) },
      { keys: ['?'], label: 'This list', run: opening({ type: 'help' }) },
    ],
  },
];
