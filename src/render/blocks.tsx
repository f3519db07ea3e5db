import type { ReactNode } from 'react';
import type { Block, BlockOf, Callout, Inline } from '../document/tree.ts';
import { plainText } from '../document/walk.ts';
import { Example } from './example.tsx';
import { renderHeading } from './heading.tsx';
import { Picture } from './images.tsx';
import { renderIds, renderInlines } from './inlines.tsx';
import { renderIndex, renderMenu } from './menus.tsx';
import { linkAttributes } from './options.ts';
import { renderDefinition, renderTerms } from './terms.tsx';
import { scrollerRef } from './scroller-ref.ts';
import { jumpTo, type View } from './view.ts';

/** Text that is lined up with spaces needs a fixed-width font. */
const COLUMN_GAP = /\S {3,}\S/;

export function renderBlocks(blocks: Block[], view: View): ReactNode {
  return blocks.map((block, key) => renderBlock(block, view, key));
}

function renderBlock(block: Block, view: View, key: number): ReactNode {
  switch (block.type) {
    case 'heading':
      return renderHeading(block, view, key);
    case 'paragraph':
      return (
        <p
          key={key}
          className={block.isCentered ? 'centered' : block.isFlushRight ? 'flush-right' : undefined}
          {...calloutAttributes(block.callout)}
        >
          {renderInlines(block.content, view)}
        </p>
      );
    case 'example':
      return block.isProse ? (
        <pre key={key} className={COLUMN_GAP.test(plainText(block.content)) ? 'display columns' : 'display'}>
          {renderInlines(block.content, view)}
        </pre>
      ) : (
        <Example key={key} example={block} view={view} />
      );
    case 'original':
      return (
        <pre key={key} className="original" ref={scrollerRef} tabIndex={0}>
          {renderInlines(block.content, view)}
        </pre>
      );
    case 'quotation':
      return (
        <blockquote
          key={key}
          className={block.isIndentedOnly ? 'indented' : undefined}
          {...calloutAttributes(block.callout)}
        >
          {renderBlocks(block.blocks, view)}
        </blockquote>
      );
    case 'sidebar':
      // texi2any's markup for a cartouche. The role keeps screen readers from announcing a table.
      return (
        <table key={key} className="sidebar-box" role="presentation">
          <tbody>
            <tr>
              <td>
                {block.title.length > 0 && <p className="box-title">{renderInlines(block.title, view)}</p>}
                {renderBlocks(block.blocks, view)}
              </td>
            </tr>
          </tbody>
        </table>
      );
    case 'list':
      return renderList(block, view, key);
    case 'terms':
      return renderTerms(block, view, key, renderBlocks);
    case 'definition':
      return renderDefinition(block, view, key, renderBlocks);
    case 'table':
      return renderTable(block, view, key);
    case 'picture':
      return (
        <div key={key} className="picture">
          {renderIds(block.image, view)}
          <Picture
            image={block.image}
            file={view.images.get(block.image.src)}
            isMarked={block.image.line === view.mark?.line}
          />
        </div>
      );
    case 'figure':
      return (
        <figure key={key}>
          {renderBlocks(block.blocks, view)}
          {block.label.length + block.caption.length > 0 && (
            <figcaption>
              <b>{renderInlines(block.label, view)}</b>
              {renderInlines(block.caption, view)}
            </figcaption>
          )}
        </figure>
      );
    case 'menu':
      return renderMenu(block, view, key);
    case 'index':
      return renderIndex(block, view, key);
    case 'footnotes':
      return renderFootnotes(block, view, key);
    case 'divider':
      return <hr key={key} />;
  }
}

function calloutAttributes(callout: Callout | undefined): { className: string; role: string } | undefined {
  return callout && { className: `callout callout-${callout}`, role: 'note' };
}

function renderList({ numbering, marker, items }: BlockOf<'list'>, view: View, key: number): ReactNode {
  const children = items.map(({ number, blocks }, index) => (
    <li
      key={index}
      data-marker={marker}
      value={
        index > 0 && number !== undefined && number !== items[index - 1].number! + 1 ? number : undefined
      }
    >
      {renderBlocks(blocks, view)}
    </li>
  ));
  if (!numbering) return <ul key={key}>{children}</ul>;
  const start = items[0].number;
  return (
    <ol key={key} type={numbering === '1' ? undefined : numbering} start={start === 1 ? undefined : start}>
      {children}
    </ol>
  );
}

function renderTable({ head, rows }: BlockOf<'table'>, view: View, key: number): ReactNode {
  const renderRows = (part: Block[][][], isHead: boolean): ReactNode =>
    part.map((cells, row) => (
      <tr key={row}>
        {cells.map((cell, column) => {
          const only = cell.length === 1 && cell[0].type === 'paragraph' ? cell[0].content : undefined;
          const content = only ? renderInlines(only, view) : renderBlocks(cell, view);
          if (isHead && cell.length > 0)
            return (
              <th key={column} scope="col">
                {content}
              </th>
            );
          return (
            <td key={column} className={only && isShort(only) ? 'short' : undefined}>
              {content}
            </td>
          );
        })}
      </tr>
    ));
  return (
    <div key={key} className="table" ref={scrollerRef} tabIndex={0}>
      <table>
        {head.length > 0 && <thead>{renderRows(head, true)}</thead>}
        <tbody>{renderRows(rows, false)}</tbody>
      </table>
    </div>
  );
}

/** Such a cell reads better unwrapped. */
function isShort(content: Inline[]): boolean {
  return plainText(content).length <= 16;
}

function renderFootnotes({ notes }: BlockOf<'footnotes'>, view: View, key: number): ReactNode {
  return (
    <section
      key={key}
      className="footnotes"
      role="doc-endnotes"
      aria-label={`Footnotes ${view.namespace ?? ''}`.trim()}
    >
      <ol>
        {notes.map(({ label, mark, blocks }) => (
          <li key={label} value={label} className={mark === undefined ? undefined : 'has-backlink'}>
            {renderBlocks(blocks, view)}
            {mark !== undefined && (
              <a
                {...(typeof mark === 'number' ? jumpTo(mark, view) : linkAttributes(view.linkTo(mark)))}
                role="doc-backlink"
                aria-label={`Back to the text of footnote ${label}`}
              />
            )}
          </li>
        ))}
      </ol>
    </section>
  );
}
