import { pageFragment } from '../address/page-name.ts';
import { nameOfId } from './pages.ts';

/**
 * The name in Info for each of these ids that has one. The two differ where a name holds @-commands:
 * `@dots{}` is three periods in Info, and an ellipsis in the id.
 */
export function pairNames(ids: string[], names: string[]): Map<string, string> {
  const exact = new Map(names.map((name) => [pageFragment(name), name]));
  const pairs = new Map(ids.filter((id) => exact.has(id)).map((id) => [id, exact.get(id)!]));
  const taken = new Set(pairs.values());
  const loose = new Map(names.filter((name) => !taken.has(name)).map((name) => [lettersOf(name), name]));
  for (const id of ids.filter((each) => !pairs.has(each))) {
    const letters = lettersOf(nameOfId(id));
    if (loose.has(letters)) pairs.set(id, loose.get(letters)!);
    loose.delete(letters);
  }
  return pairs;
}

function lettersOf(name: string): string {
  return name
    .normalize('NFKD')
    .toUpperCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}
