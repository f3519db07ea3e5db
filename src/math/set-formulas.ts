import type { Formula, NodeTree } from '../document/tree.ts';
import { walk } from '../document/walk.ts';

/**
 * A copy of the tree with MathML for its formulas. One that cannot be read stays TeX. It rejects if the
 * converter cannot be fetched.
 */
export async function setFormulas(tree: NodeTree): Promise<NodeTree> {
  if (formulasIn(tree).length === 0) return tree;
  const { readTex } = await import('./mathml.ts');
  const copy = structuredClone(tree);
  for (const formula of formulasIn(copy)) formula.mathml = readTex(formula).mathml;
  return copy;
}

/** Why a formula would stay TeX. */
export async function formulaFault(formula: Formula): Promise<string | undefined> {
  return (await import('./mathml.ts')).readTex(formula).fault;
}

function formulasIn({ blocks }: NodeTree): Formula[] {
  const formulas: Formula[] = [];
  walk(blocks, (item) => item.type === 'formula' && formulas.push(item));
  return formulas;
}
