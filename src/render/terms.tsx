import { Fragment, type ReactNode } from 'react';
import type { Block, BlockOf, Signature } from '../document/tree.ts';
import { renderInlines } from './inlines.tsx';
import type { View } from './view.ts';

type RenderBlocks = (blocks: Block[], view: View) => ReactNode;

export function renderDefinition(
  { signatures, blocks }: BlockOf<'definition'>,
  view: View,
  key: number,
  renderBlocks: RenderBlocks,
): ReactNode {
  return (
    <dl key={key} className="definition">
      {signatures.map((signature, index) => renderSignature(signature, view, index))}
      <dd>{renderBlocks(blocks, view)}</dd>
    </dl>
  );
}

export function renderTerms(
  { items }: BlockOf<'terms'>,
  view: View,
  key: number,
  renderBlocks: RenderBlocks,
): ReactNode {
  return (
    <dl key={key}>
      {items.map(({ terms, blocks }, index) => (
        <Fragment key={index}>
          {terms.map((term, termIndex) => (
            <dt key={termIndex}>{renderInlines(term, view)}</dt>
          ))}
          <dd>{renderBlocks(blocks, view)}</dd>
        </Fragment>
      ))}
    </dl>
  );
}

function renderSignature({ category, prefix, name, rest }: Signature, view: View, key: number): ReactNode {
  return (
    <dt key={key}>
      <span className="category">{renderInlines(category, view)}</span>{' '}
      <code>
        {renderInlines(prefix, view)}
        <b>{renderInlines(name, view)}</b>
        {renderInlines(rest, view)}
      </code>
    </dt>
  );
}
