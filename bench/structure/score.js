import { diffArrays } from 'diff';

/** Fewer wrong words than this in a node are taken for noise of the alignment. */
const NOTICEABLE = 3;

/** The words that both lists have in the same order, as `[wanted, shown]`. */
export function align(wanted, shown) {
  const pairs = [];
  let [left, right] = [0, 0];
  const textsOf = (words) => words.map(({ text }) => text);
  for (const { added, removed, count } of diffArrays(textsOf(wanted), textsOf(shown))) {
    if (!added && !removed)
      for (let index = 0; index < count; index++) pairs.push([wanted[left + index], shown[right + index]]);
    if (!added) left += count;
    if (!removed) right += count;
  }
  return pairs;
}

const percent = (part, whole) => (whole ? Math.round((1000 * part) / whole) / 10 : undefined);
const isRight = ([wanted, shown]) => wanted.style.kind === shown.style.kind;
const isIn = (kind) => (word) => word.style.kind === kind;

function agreement(pairs, has) {
  const wanted = pairs.filter(([word]) => has(word));
  const shown = pairs.filter(([, word]) => has(word)).length;
  const both = wanted.filter(([, word]) => has(word)).length;
  return {
    f1: percent(2 * both, wanted.length + shown),
    precision: percent(both, shown),
    missed: percent(wanted.length - both, wanted.length),
  };
}

/** The figures of docs/typesetting.md. Each node has the number of its `words` in texi2any's HTML, and its aligned `pairs`. */
export function figuresOf(nodes) {
  const pairs = nodes.flatMap((node) => node.pairs);
  const inText = pairs.filter(([{ style }]) => ['prose', 'item', 'description'].includes(style.kind));
  const outsideExamples = pairs.filter(([{ style }]) => style.kind !== 'example');
  const variables = agreement(inText, ({ style }) => style.isVariable);
  const clean = nodes.filter((node) => wrongPairsOf(node).length < NOTICEABLE);
  return {
    found: percent(
      pairs.length,
      nodes.reduce((sum, { words }) => sum + words, 0),
    ),
    rightKind: percent(pairs.filter(isRight).length, pairs.length),
    clean: percent(clean.length, nodes.length),
    reflowed: agreement(pairs, isIn('example')).missed,
    starts: agreement(outsideExamples, (word) => word.startsBlock).f1,
    code: agreement(inText, ({ style }) => style.isCode && style.kind !== 'example').f1,
    cells: agreement(pairs, isIn('cell')).f1,
    quotations: agreement(inText, ({ style }) => style.isQuoted).f1,
    variables: variables.f1,
    precision: variables.precision,
  };
}

export function wrongPairsOf(node) {
  return node.pairs.filter((pair) => !isRight(pair));
}
