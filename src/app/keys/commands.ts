import { TOP } from '../../address/info-uri.ts';
import { type Address, DIRECTORY_ADDRESS } from '../../address/site-address.ts';
import { linksIn } from '../../document/walk.ts';
import type { Target } from '../../format/names.ts';
import type { Page } from '../../library/page.ts';
import { resolveTarget } from '../navigation/destinations.ts';
import { go } from '../navigation/router.tsx';
import { shownManual, shownPage } from '../navigation/shown.ts';
import { notify } from '../notices.tsx';
import { openPanel, openSearch } from '../panel.ts';
import { ask } from '../worker/client.ts';

export interface Command {
  /** As `KeyboardEvent.key` gives them. */
  keys: string[];
  label: string;
  run: (key: string) => void;
}

/** The other matches of the last index look-up, for `,`. */
let indexMatches: Address[] = [];

export function rememberIndexMatches(matches: Address[]): void {
  indexMatches = matches;
}

function say(text: string): void {
  notify(text, { isProblem: false });
}

/** A command that follows one of the page's targets, or says that it has none. */
function following(
  pick: (page: Page, key: string) => Target | undefined,
  lack: string,
  startsAtEnd?: boolean,
): Command['run'] {
  return (key) => {
    const page = shownPage();
    const target = page && pick(page, key);
    if (!target) return page && say(lack);
    const destination = resolveTarget(target, page.manual.ref);
    if (typeof destination === 'string') location.assign(destination);
    else go(destination, { startsAtEnd });
  };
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

function readOn(key: string): void {
  // What follows the text is no reason to press the key once more.
  const end = document.querySelector('#app main')?.getBoundingClientRect().bottom ?? 0;
  const isAtEnd = end <= innerHeight || scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
  if (isAtEnd) forward(key);
  else scrollBy(0, screenful());
}

function readBack(key: string): void {
  if (scrollY < 1) backwardToEnd(key);
  else scrollBy(0, -screenful());
}

function goToTop(): void {
  const manual = shownManual();
  if (manual) go({ ...manual.ref, node: TOP });
}

function goToLast(): void {
  const manual = shownManual();
  if (!manual) return;
  ask((library) => library.contents(manual.ref)).then(
    (contents) => go({ ...manual.ref, node: contents.at(-1)!.node }),
    () => notify('The contents could not be loaded.'),
  );
}

function goToNextMatch(): void {
  if (indexMatches.length === 0) return say('There is no index look-up to continue. Press i to start one.');
  indexMatches = [...indexMatches.slice(1), indexMatches[0]];
  go(indexMatches.at(-1)!);
}

function pickMenuEntry(): void {
  if (shownPage()) openPanel({ type: 'menu', query: '' });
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
      { keys: ['d'], label: 'Directory of manuals', run: () => go(DIRECTORY_ADDRESS) },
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
        run: () => shownPage() && openPanel({ type: 'reference', query: '' }),
      },
      { keys: ['g'], label: 'Node by name (* for the whole manual)', run: () => openSearch('nodes') },
    ],
  },
  {
    title: 'Find',
    commands: [
      { keys: ['/'], label: 'Search everything (also Ctrl-K or ⌘K)', run: () => openSearch('all') },
      { keys: ['i'], label: 'Look up in the index', run: () => openSearch('index') },
      { keys: [','], label: 'Next match in the index', run: goToNextMatch },
      { keys: ['s'], label: 'Search the text', run: () => openSearch('text') },
      { keys: ['?'], label: 'This list', run: () => openPanel({ type: 'help' }) },
    ],
  },
];
