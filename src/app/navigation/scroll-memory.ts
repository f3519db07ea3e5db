/** `heights` are those of a long page's parts, without which `y` would mean another place. */
interface Position {
  y: number;
  heights: number[];
}

const KEY = 'infolio:scroll';
const MOST_POSITIONS = 100;

const positions = new Map<string, Position>(load());

function load(): [string, Position][] {
  try {
    return JSON.parse(sessionStorage.getItem(KEY) ?? '[]') as [string, Position][];
  } catch {
    return [];
  }
}

function parts(): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>('#app main .part')];
}

export function rememberPosition(visit: string): void {
  positions.delete(visit);
  positions.set(visit, { y: scrollY, heights: parts().map((part) => part.getBoundingClientRect().height) });
  if (positions.size > MOST_POSITIONS) positions.delete(positions.keys().next().value!);
}

/** For a reload, or a return from another site. */
export function storePositions(): void {
  try {
    sessionStorage.setItem(KEY, JSON.stringify([...positions]));
  } catch {
    // The page then opens at its top.
  }
}

export function hasPosition(visit: string): boolean {
  return positions.has(visit);
}

/** A function that scrolls back, if the visit has a position. */
export function recallPosition(visit: string): (() => void) | undefined {
  const position = positions.get(visit);
  if (!position) return undefined;
  const shown = parts();
  if (shown.length === position.heights.length)
    shown.forEach((part, index) => part.style.setProperty('--height', `${position.heights[index]}px`));
  return () => scrollTo(0, position.y);
}
