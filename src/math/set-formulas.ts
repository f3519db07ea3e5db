import type { Formula, NodeTree } from '../document/tree.ts';
import { walk } from '../document/walk.ts';

/**
 * A copy of the tree with MathML for its formulas. One that cannot be read stays TeX, and `onUnreadable`
 * hears why. It rejects if the converter cannot be fetched.
 */
export async function setFormulas(
  tree: NodeTree,
  onUnreadable?: (formula: Formula, reason: string) => void,
): Promise<NodeTree> {
  if (formulasIn(tree).length === 0) return tree;
  const { mathmlOf } = await import('./mathml.ts');
  const copy = structuredClone(tree);
  for (const formula of formulasIn(copy)) {
    try {
      formula.mathml = mathmlOf(formula);
    } catch (error) {
      onUnreadable?.(
        formula,
        (error as Error).message.trim().replace(/\s+at (position|end of input)[^]*/, ''),
      );
    }
  }
  return copy;
}

function formulasIn({ blocks }: NodeTree): Formula[] {
  const formulas: Formula[] = [];
  walk(blocks, (item) => item.type === 'formula' && formulas.push(item));
  return formulas;
}
