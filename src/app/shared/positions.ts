import { keepRecent } from '../../format/cache.ts';

/**
 * How far a page is scrolled. A long page's parts change height as they are rendered, so
 * where it can be, it is given as a line of the node and that line's distance from the window's top.
 */
export interface Position {
  y: number;
  /** Where a page has many nodes, the one that `line` is in. */
  node?: string;
  line?: number;
  top?: number;
}

const KEY = 'infolio:scroll';
const MOST_POSITIONS = 100;

/** The position of each recent visit. They outlast a reload, and a trip to another site. */
export class Positions {
  private readonly byVisit = load();

  constructor() {
    addEventListener('pagehide', () => save(this.byVisit));
  }

  get(visit: string): Position | undefined {
    return this.byVisit.get(visit);
  }

  set(visit: string, position: Position): void {
    keepRecent(this.byVisit, visit, position, MOST_POSITIONS);
  }
}

function load(): Map<string, Position> {
  try {
    return new Map(JSON.parse(sessionStorage.getItem(KEY) ?? '[]') as [string, Position][]);
  } catch {
    return new Map();
  }
}

function save(positions: Map<string, Position>): void {
  try {
    sessionStorage.setItem(KEY, JSON.stringify([...positions]));
  } catch {
    // The page then opens at its top.
  }
}
