import { foldName } from '../format/names.ts';
import { namesOf, termOf } from './entry-names.ts';

/** The node that describes a name. */
export interface NamedPlace {
  /** As the manual spells it, for `?at=`. */
  name: string;
  node: string;
  /** Higher for a surer place: a definition outweighs an index entry. */
  weight: number;
}

/** Added to the weight of a name that is spelled exactly as it was asked for. */
const EXACT = 100;

/** The best place for a name in a whole manual. `placesOf` gives at least the places that share a name's `foldName`. */
export async function findPlace(
  name: string,
  placesOf: (name: string) => NamedPlace[] | Promise<NamedPlace[]>,
): Promise<NamedPlace | undefined> {
  for (const wanted of new Set([name, ...namesOf(termOf(name))])) {
    const folded = foldName(wanted);
    const scoreOf = (place: NamedPlace): number => place.weight + (place.name === wanted ? EXACT : 0);
    const [best] = (await placesOf(wanted))
      .filter((place) => foldName(place.name) === folded)
      .sort((a, b) => scoreOf(b) - scoreOf(a));
    if (best) return best;
  }
  return undefined;
}
