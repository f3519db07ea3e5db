import { Fragment, type ReactNode } from 'react';
import type { Block, BlockOf, Inline, Signature } from '../document/tree.ts';
import { lineOfHead } from '../entries/page-entries.ts';
import { renderInlines } from './inlines.tsx';
import { permalinkOf, type View } from './view.ts';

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
            <dt key={termIndex}>
              {renderInlines(term, view)}
              {renderPermalink(term, view)}
            </dt>
          ))}
          <dd>{renderBlocks(blocks, view)}</dd>
        </Fragment>
      ))}
    </dl>
  );
}

function renderSignature(signature: Signature, view: View, key: number): ReactNode {
  const { category, prefix, name, rest } = signature;
  return (
    <dt key={key}>
      <span className="category">{renderInlines(category, view)}</span>{' '}
      <code>
        {renderInlines(prefix, view)}
        <b>{renderInlines(name, view)}</b>
        {renderInlines(rest, view)}
      </code>
      {renderPermalink(signature, view)}
    </dt>
  );
}

/** Tab passes it by, since "On this page" has the same links, and a table of options has hundreds. */
function renderPermalink(head: Inline[] | Signature, view: View): ReactNode {
  const line = lineOfHead(head);
  const href = permalinkOf(line, view);
  return (
    href && (
      <a
        className="permalink"
        href={href}
        tabIndex={-1}
        aria-label={`Link to ${view.entryNames.get(line)}`}
      />
    )
  );
}
