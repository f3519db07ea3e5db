import type { ReactNode } from 'react';
import type { Block, BlockOf, IndexEntry, MenuComment, MenuEntry } from '../document/tree.ts';
import { renderIds, renderInlines } from './inlines.tsx';
import { BrokenLink, renderLink } from './links.tsx';
import { hasOwnParts, inParts } from './parts.tsx';
import { linkAttributes } from './options.ts';
import { jumpTo, type View } from './view.ts';

/** Fewer entries than this fit on a screen, and need no letters. */
const ENTRIES_FOR_LETTERS = 20;

function viewInside(menu: Block, view: View): View {
  return hasOwnParts(menu) ? view : { ...view, Deferred: undefined };
}

export function renderMenu(menu: BlockOf<'menu'>, view: View, key: number): ReactNode {
  if (menu.items.length === 0) return null;
  const heightOf = ({ line, lastLine }: MenuEntry | MenuComment): number => lastLine - line + 1.4;
  return (
    <nav key={key} className="menu" aria-label={view.menuLabels.get(menu)}>
      {inParts(menu.items, viewInside(menu, view), heightOf, (items) => renderMenuItems(items, view))}
    </nav>
  );
}

function renderMenuItems(items: (MenuEntry | MenuComment)[], view: View): ReactNode {
  const groups: (MenuComment | MenuEntry[])[] = [];
  for (const item of items) {
    const last = groups.at(-1);
    if (item.type === 'entry' && Array.isArray(last)) last.push(item);
    else groups.push(item.type === 'entry' ? [item] : item);
  }
  return groups.map((group, key) =>
    Array.isArray(group) ? (
      <ul key={key}>
        {group.map(({ link, description }, index) => (
          <li key={index} className={description.length > 0 ? 'described' : undefined}>
            {renderLink(link, renderInlines(link.children, view), view)}
            {description.length > 0 && (
              <span className="description"> {renderInlines(description, view)}</span>
            )}
          </li>
        ))}
      </ul>
    ) : (
      <p key={key}>{renderInlines(group.content, view)}</p>
    ),
  );
}

export function renderIndex(index: BlockOf<'index'>, view: View, key: number): ReactNode {
  const { groups } = index;
  const hasLetters =
    groups.length > 1 && groups.reduce((sum, { entries }) => sum + entries.length, 0) >= ENTRIES_FOR_LETTERS;
  return (
    <nav key={key} className="index" aria-label={view.menuLabels.get(index)}>
      {hasLetters && (
        <p className="letters">
          {groups.map(({ initial, entries }) => (
            <a key={initial} {...jumpTo(entries[0].line, view)}>
              {initial}
            </a>
          ))}
        </p>
      )}
      {groups.map(({ initial, entries }) => (
        <div key={initial}>
          {hasLetters && <p className="initial">{initial}</p>}
          {inParts(
            entries,
            viewInside(index, view),
            () => 1,
            (part) => (
              <ul>{part.map((entry) => renderIndexEntry(entry, view))}</ul>
            ),
          )}
        </div>
      ))}
    </nav>
  );
}

function renderIndexEntry(entry: IndexEntry, view: View): ReactNode {
  const { line, target } = entry;
  const term = line === view.mark?.line ? <mark>{entry.term}</mark> : entry.term;
  if (entry.see !== undefined)
    return (
      <li key={line} className="see">
        {renderIds(entry, view)}
        <span>{term}</span>{' '}
        {target.line && target.line !== line ? <a {...jumpTo(target.line, view)}>{entry.see}</a> : entry.see}
      </li>
    );
  return (
    <li key={line}>
      {renderIds(entry, view)}
      {entry.isBroken ? (
        <BrokenLink node={target.node}>{term}</BrokenLink>
      ) : (
        <a {...linkAttributes(view.linkTo(target))}>{term}</a>
      )}
      {` ${target.node}`}
    </li>
  );
}
