import { keepRecent } from '../../format/cache.ts';

/**
 * A scroll position. Deferred parts change the page's height as they render, so where possible it is a line
 * of the node and that line's offset in the viewport.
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

/** The scroll positions of recent visits. They are saved in sessionStorage, so they survive a reload. */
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
    // Without storage, a reloaded page opens at its top.
  }
}
