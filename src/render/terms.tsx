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
          {terms.map((term, termIndex) =>
            renderHead(term, term, view, termIndex, (inner) => renderInlines(term, inner)),
          )}
          <dd>{renderBlocks(blocks, view)}</dd>
        </Fragment>
      ))}
    </dl>
  );
}

function renderSignature(signature: Signature, view: View, key: number): ReactNode {
  const { category, prefix, name, rest } = signature;
  return renderHead(signature, [...category, ...prefix, ...name, ...rest], view, key, (inner) => (
    <>
      <span className="category">{renderInlines(category, inner)}</span>{' '}
      <code>
        {renderInlines(prefix, inner)}
        <b>{renderInlines(name, inner)}</b>
        {renderInlines(rest, inner)}
      </code>
    </>
  ));
}

/** A term or a signature with its permalink. A mark on any of its lines covers all of it, unless that is a search hit. */
function renderHead(
  head: Inline[] | Signature,
  inlines: Inline[],
  view: View,
  key: number,
  render: (view: View) => ReactNode,
): ReactNode {
  const line = lineOfHead(head);
  const href = permalinkOf(line, view);
  const isMarked = view.mark !== undefined && !view.mark.text && hasLine(inlines, view.mark.line);
  return (
    <dt key={key} className={isMarked ? 'marked' : undefined}>
      {isMarked ? <mark>{render({ ...view, mark: undefined })}</mark> : render(view)}
      {href && <a className="permalink" href={href} aria-label={`Link to ${view.entryNames.get(line)}`} />}
    </dt>
  );
}

function hasLine(inlines: Inline[], line: number): boolean {
  return inlines.some((inline) =>
    'children' in inline ? hasLine(inline.children, line) : 'line' in inline && inline.line === line,
  );
}
