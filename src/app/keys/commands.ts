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
  /** It means nothing until the page that is on its way has come, so it may be typed ahead. */
  needsPage?: boolean;
}

function opening(panel: Panel): Run {
  return ({ showPanel }) => showPanel(panel);
}

export const COMMAND_GROUPS: { title: string; commands: Command[] }[] = [
  {
    title: 'Read',
    commands: [
      { keys: [' '], label: 'Scroll down, then on to the next node', run: moves.readOn, needsPage: true },
      {
        keys: ['Backspace', 'Delete'],
        label: 'Scroll up, then back a node',
        run: moves.readBack,
        needsPage: true,
      },
      { keys: ['b'], label: 'Beginning of the node', run: moves.scrollToStart, needsPage: true },
      { keys: ['e'], label: 'End of the node', run: moves.scrollToEnd, needsPage: true },
      { keys: [']'], label: 'Next node in reading order', run: moves.forward, needsPage: true },
      { keys: ['['], label: 'Previous node in reading order', run: moves.backward, needsPage: true },
      { keys: ['>'], label: 'Last node', run: moves.goToLast },
    ],
  },
  {
    title: 'Move',
    commands: [
      { keys: ['n'], label: 'Next node on this level', run: moves.next, needsPage: true },
      { keys: ['p'], label: 'Previous node on this level', run: moves.previous, needsPage: true },
      { keys: ['u', '^'], label: 'Up', run: moves.up, needsPage: true },
      { keys: ['t', '<'], label: 'Top of the manual', run: moves.goToTop },
      { keys: ['d'], label: 'Directory of manuals', run: ({ go }) => go(DIRECTORY_ADDRESS) },
      { keys: ['l'], label: 'Back in history', run: () => history.back() },
      { keys: ['r'], label: 'Forward in history', run: () => history.forward() },
    ],
  },
  {
    title: 'Choose',
    commands: [
      { keys: ['m'], label: 'Menu entry by name', run: pickMenuEntry },
      { keys: [...'123456789'], label: 'Menu entry by number', run: moves.menuEntry, needsPage: true },
      { keys: ['0'], label: 'Last menu entry', run: moves.menuEntry, needsPage: true },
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
      { keys: ['}'], label: 'Next match in the text', run: searchOnward, needsPage: true },
      { keys: ['{'], label: 'Previous match in the text', run: searchOnward, needsPage: true },
      { keys: ['h'], label: 'User guide', run: showGuide },
      { keys: ['?'], label: 'This list', run: opening({ type: 'help' }) },
    ],
  },
];
