import { DIRECTORY_ADDRESS } from '../../address/site-address.ts';
import { type Panel, searchPanel } from '../shared/panel.ts';
import { goToNextMatch, searchOnward } from './finding.ts';
import * as moves from './moves.ts';
import { copyNodeName, pickMenuEntry, showContents, showGuide } from './showing.ts';
import type { Run } from './use-command-context.ts';

export interface Command {
  /** As `KeyboardEvent.key` gives them. */
  keys: string[];
  label: string;
  run: Run;
  /** The command is not queued while a page loads, so that the reader can leave a slow one. */
  leavesPage?: boolean;
}

function opening(panel: Panel): Run {
  return ({ showPanel }) => showPanel(panel);
}

export const COMMAND_GROUPS: { title: string; commands: Command[] }[] = [
  {
    title: 'Read',
    commands: [
      { keys: [' '], label: 'Scroll down, then on to the next node', run: moves.readOn },
      {
        keys: ['Backspace', 'Delete'],
        label: 'Scroll up, then back a node',
        run: moves.readBack,
      },
      { keys: ['b'], label: 'Beginning of the node', run: moves.scrollToStart },
      { keys: ['e'], label: 'End of the node', run: moves.scrollToEnd },
      { keys: [']'], label: 'Next node in reading order', run: moves.forward },
      { keys: ['['], label: 'Previous node in reading order', run: moves.backward },
      { keys: ['>'], label: 'Last node', run: moves.goToLast },
    ],
  },
  {
    title: 'Move',
    commands: [
      { keys: ['n'], label: 'Next node on this level', run: moves.next },
      { keys: ['p'], label: 'Previous node on this level', run: moves.previous },
      { keys: ['u', '^'], label: 'Up', run: moves.up },
      { keys: ['t', '<'], label: 'Top of the manual', run: moves.goToTop },
      {
        keys: ['d'],
        label: 'Directory of manuals',
        run: ({ go }) => go(DIRECTORY_ADDRESS),
        leavesPage: true,
      },
      { keys: ['M'], label: 'Another manual', run: opening({ type: 'manuals' }) },
      { keys: ['l'], label: 'Back in history', run: moves.throughHistory(-1), leavesPage: true },
      { keys: ['r'], label: 'Forward in history', run: moves.throughHistory(1), leavesPage: true },
    ],
  },
  {
    title: 'Choose',
    commands: [
      { keys: ['m'], label: 'Menu entry by name', run: pickMenuEntry },
      { keys: [...'123456789'], label: 'Menu entry by number', run: moves.menuEntry },
      { keys: ['0'], label: 'Last menu entry', run: moves.menuEntry },
      { keys: ['f'], label: 'Cross reference by name', run: opening({ type: 'reference' }) },
      { keys: ['g'], label: 'Node by name (* for the whole manual)', run: opening(searchPanel('nodes')) },
      { keys: ['T'], label: 'Table of contents', run: showContents },
      { keys: ['L'], label: 'Bookmarks and visited nodes', run: opening({ type: 'places' }) },
      { keys: ['c'], label: 'Copy the node’s name', run: copyNodeName },
    ],
  },
  {
    title: 'Find',
    commands: [
      { keys: ['/'], label: 'Search everything (also Ctrl-K or ⌘K)', run: opening(searchPanel('all')) },
      { keys: ['i', 'I'], label: 'List the matches in the index', run: opening(searchPanel('index')) },
      { keys: [','], label: 'Next match in the index', run: goToNextMatch },
      { keys: ['s'], label: 'Search the text onward', run: opening(searchPanel('text')) },
      { keys: ['}'], label: 'Next match in the text', run: searchOnward },
      { keys: ['{'], label: 'Previous match in the text', run: searchOnward },
      { keys: ['h'], label: 'User guide', run: showGuide },
      { keys: ['?'], label: 'This list', run: opening({ type: 'help' }) },
    ],
  },
];
