// The context that tells nodes with the same title apart.
import { splitTitle } from '../document/title-number.ts';
import { nameInTitle } from '../entries/entry-names.ts';
import type { Hit } from './hits.ts';
import type { IndexedNode } from './search-index.ts';

/** The module or command that a node is part of, from the titles above it. `trail` starts at the root. */
export function ownerOf(trail: { title: string }[]): string | undefined {
  // A capital starts a word such as "Example:", and not a name.
  return trail
    .slice(1)
    .map(({ title }) => nameInTitle(splitTitle(title).text))
    .findLast((name) => name !== undefined && !/^\p{Lu}/u.test(name));
}

/** The manual's own title says nothing about a hit, so it is left out. */
export function placeOf(
  nodes: IndexedNode[],
  node: number,
): Pick<Hit, 'title' | 'parent' | 'chapter' | 'owner'> {
  const trail: IndexedNode[] = [];
  for (let above = nodes[node].parent; above !== undefined; above = nodes[above].parent)
    trail.unshift(nodes[above]);
  const owner = ownerOf(trail);
  return {
    title: nodes[node].title,
    ...(trail.length > 1 && { parent: trail.at(-1)!.title, chapter: trail[1].title }),
    ...(owner && { owner }),
  };
}
