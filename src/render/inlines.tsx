import { createElement, Fragment, type ReactNode } from 'react';
import type { FootnoteMark, Inline, Styled, Text, WebLink } from '../document/tree.ts';
import { type Leaf, plainText } from '../document/walk.ts';
import { FormulaView } from './formula.tsx';
import { InlineImage } from './images.tsx';
import { renderLink } from './links.tsx';
import { type Destination, linkAttributes } from './options.ts';
import { jumpTo, type View } from './view.ts';

const TAGS: Record<Styled['type'], string> = {
  code: 'code',
  emphasis: 'em',
  strong: 'strong',
  variable: 'var',
  key: 'kbd',
  citation: 'cite',
  subscript: 'sub',
  superscript: 'sup',
  small: 'small',
  roman: 'span',
  underlined: 'u',
  struck: 's',
  coloured: 'span',
};

/** Browsers break a line after any dash, even in `--color` or `a-z`. Code up to this length is kept on one line. */
export const LONGEST_UNBROKEN = 25;
const DASH_AT_WORD_START = /(?:^| )\S?-\S/;

export function renderInlines(inlines: Inline[], view: View): ReactNode {
  const nodes: ReactNode[] = [];
  for (const inline of inlines) {
    if ('line' in inline && view.idsAt.has(inline)) nodes.push(renderIds(inline, view, nodes.length));
    const node = renderInline(inline, view, nodes.length);
    const last = nodes.at(-1);
    // One text node for a paragraph's lines, not one for each.
    if (typeof node === 'string' && typeof last === 'string') nodes[nodes.length - 1] = last + node;
    else nodes.push(node);
  }
  return nodes.length === 1 ? nodes[0] : nodes;
}

export function renderIds(leaf: Leaf, view: View, key?: number): ReactNode {
  const ids = view.idsAt.get(leaf);
  return (
    ids && (
      <Fragment key={key}>
        {ids.map((id) => (
          <span key={id} id={id} data-line={leaf.line} />
        ))}
      </Fragment>
    )
  );
}

function renderInline(inline: Inline, view: View, key: number): ReactNode {
  switch (inline.type) {
    case 'text':
      return inline.line === view.mark?.line ? renderMarked(inline, view.mark.text, key) : inline.text;
    case 'break':
      return <br key={key} />;
    case 'link':
      return renderLink(inline, renderInlines(inline.children, view), view, key);
    case 'webLink':
      return (
        <a
          key={key}
          {...linkAttributes(destinationOfUrl(inline.url, view))}
          {...(inline.isShortened &&
            !isMarked(inline, view) && { className: 'shortened', title: inline.url })}
        >
          {renderInlines(inline.children, view)}
        </a>
      );
    case 'footnoteMark':
      return <NoteMark key={key} mark={inline} view={view} />;
    case 'formula':
      return <FormulaView key={key} formula={inline} isMarked={inline.line === view.mark?.line} />;
    case 'image':
      return (
        <InlineImage
          key={key}
          image={inline}
          file={view.images.get(inline.src)}
          isMarked={inline.line === view.mark?.line}
        />
      );
    default:
      return createElement(
        inline.isKeys ? 'kbd' : TAGS[inline.type],
        { key, className: classOf(inline), style: inline.colour && { '--colour': inline.colour } },
        renderInlines(inline.children, view),
      );
  }
}

/** A hit in the part that is clipped must show. */
function isMarked({ children }: WebLink, { mark }: View): boolean {
  return mark?.text !== undefined && children.some((child) => 'line' in child && child.line === mark.line);
}

function destinationOfUrl(url: string, view: View): Destination {
  const target = view.targetOfUrl?.(url);
  return target ? view.linkTo(target) : { href: url, isExternal: true };
}

function classOf({ type, isKeys, children }: Styled): string | undefined {
  if (isKeys) return 'keys';
  if (type === 'roman' || type === 'coloured') return type;
  if (type === 'code' && isUnbroken(plainText(children))) return 'unbroken';
  return type === 'variable' && /^[A-Z][^a-z]+$/.test(plainText(children)) ? 'capitals' : undefined;
}

function isUnbroken(code: string): boolean {
  return code.length <= LONGEST_UNBROKEN && DASH_AT_WORD_START.test(code);
}

function renderMarked({ text }: Text, hit: string | undefined, key: number): ReactNode {
  const start = hit ? text.toLowerCase().indexOf(hit.toLowerCase()) : text.search(/\S/);
  if (start < 0) return hit || text.includes('\n') ? text : <mark key={key}>{text}</mark>;
  const [from, to] = hit
    ? [start, start + hit.length]
    : [start > 1 ? start : 0, text.length - Number(text.endsWith('\n'))];
  return (
    <Fragment key={key}>
      {text.slice(0, from)}
      <mark>{text.slice(from, to)}</mark>
      {text.slice(to)}
    </Fragment>
  );
}

function NoteMark({ mark: { label, note, url }, view }: { mark: FootnoteMark; view: View }): ReactNode {
  const attributes = url
    ? {
        ...linkAttributes(destinationOfUrl(url, view)),
        className: 'web-note',
        title: url,
        'aria-label': `Link ${label}: ${url}`,
      }
    : {
        ...(typeof note === 'number' ? jumpTo(note, view) : linkAttributes(view.linkTo(note))),
        role: 'doc-noteref',
        'aria-label': `Footnote ${label}`,
      };
  return (
    <sup>
      <a {...attributes}>{label}</a>
    </sup>
  );
}
