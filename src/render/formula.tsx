import { createElement, type ReactNode } from 'react';
import type { Formula, MathElement } from '../document/tree.ts';
import { scrollerRef } from './scroller-ref.ts';

export function FormulaView({ formula, isMarked }: { formula: Formula; isMarked: boolean }): ReactNode {
  const content = formula.mathml ? renderMath(formula.mathml) : <span className="tex">{formula.tex}</span>;
  const marked = isMarked ? <mark>{content}</mark> : content;
  return formula.isDisplayed ? (
    <span className="displayed-formula" ref={scrollerRef} tabIndex={0}>
      {marked}
    </span>
  ) : (
    marked
  );
}

function renderMath(node: MathElement | string): ReactNode {
  if (typeof node === 'string') return node;
  const { class: className, ...attributes } = node.attributes ?? {};
  return createElement(
    node.tag,
    { ...attributes, className, style: node.style },
    ...node.children.map(renderMath),
  );
}
