// The parts of a page that the app and the pre-rendered pages share, so that nothing moves when one becomes the other.
import type { ReactNode } from 'react';
import type { Navigation, NodeLabel, Pointer } from '../document/manual.ts';
import { splitTitle } from '../document/title-number.ts';
import type { Target } from '../format/names.ts';
import { type Catalog, onlyManualOf } from '../library/hosted/catalog.ts';
import type { ManualFacts } from '../library/reader.ts';
import { type Destination, linkAttributes } from './options.ts';
import { type SiteContext, SiteLinks, VersionSwitcher } from './site-frame.tsx';

export function siteTitleOf(catalog: Catalog): string {
  return catalog.title ?? onlyManualOf(catalog)?.title ?? 'Infolio';
}

export function documentTitle(...parts: (string | undefined)[]): string {
  return [...new Set(parts)].filter(Boolean).join(' – ');
}

interface HeaderProps {
  /** The address of the site's first page. */
  home: string;
  manual?: { title: string; href: string };
  context: SiteContext;
  before?: ReactNode;
  /** It follows the titles. */
  after?: ReactNode;
  children?: ReactNode;
}

export function Header({ home, manual, context, before, after, children }: HeaderProps): ReactNode {
  const { logo } = context.catalog;
  const title = siteTitleOf(context.catalog);
  const hasTwoTitles = manual && manual.title !== title;
  return (
    <header className={hasTwoTitles ? 'header with-manual' : 'header'}>
      {before}
      <a
        className="site-title"
        href={home}
        title={onlyManualOf(context.catalog) ? undefined : 'Directory of manuals'}
      >
        {logo ? (
          <img src={context.root + logo} alt="" />
        ) : (
          <svg viewBox="0 0 32 32" aria-hidden="true">
            <rect width="32" height="32" rx="7" />
            <path d="M16 8.5v.1M13 14h3v9m-3.5 0h7" />
          </svg>
        )}
        <span>{title}</span>
      </a>
      {hasTwoTitles && (
        <a className="manual-title" href={manual.href}>
          {manual.title}
        </a>
      )}
      {after}
      <VersionSwitcher context={context} />
      <SiteLinks context={context} label="Project" />
      <div className="header-tools">{children}</div>
    </header>
  );
}

interface NavigationProps {
  navigation: Navigation;
  linkTo: (target: Target) => Destination;
}

export function TopNavigation({
  navigation,
  linkTo,
  children,
}: NavigationProps & { children?: ReactNode }): ReactNode {
  const { trail, prev, up, next } = navigation;
  const pointer = (word: string, to: Pointer | undefined, rel?: string): ReactNode => {
    if (!to) return null;
    const { title, ...target } = to;
    return (
      <a rel={rel} {...linkAttributes(linkTo(target))} title={title}>
        {word}
      </a>
    );
  };
  return (
    <div className="top-navigation">
      {trail.length > 0 && (
        <nav className="trail" aria-label="Breadcrumb">
          <ol>
            {trail.map(({ node, title }, index) => (
              <li key={index}>
                <a href={linkTo({ node }).href}>{splitTitle(title).text}</a>
              </li>
            ))}
          </ol>
        </nav>
      )}
      {children}
      {(prev ?? up ?? next) && (
        <nav className="pointers" aria-label="Neighbouring nodes">
          {pointer('Prev', prev, 'prev')}
          {pointer('Up', up)}
          {pointer('Next', next, 'next')}
        </nav>
      )}
    </div>
  );
}

export function Pager({ navigation: { before, after }, linkTo }: NavigationProps): ReactNode {
  const link = (word: string, className: string, to: NodeLabel | undefined): ReactNode =>
    to && (
      <a className={className} href={linkTo({ node: to.node }).href}>
        <small>{word}</small> {to.title}
      </a>
    );
  return (
    (before ?? after) && (
      <nav className="pager" aria-label="Reading order">
        {link('Before this', 'before', before)}
        {link('Read on', 'after', after)}
      </nav>
    )
  );
}

const MOST_FAULTS = 3;

interface NoticesProps {
  facts: ManualFacts;
  /** A button that follows the faults. */
  retry?: ReactNode;
  children?: ReactNode;
}

/** What a reader should know about the manual: what it lacks, and what may be misread. */
export function ManualNotices({ facts: { faults, doubt }, retry, children }: NoticesProps): ReactNode {
  return (
    <aside className="manual-notices" aria-label="About this manual">
      {children}
      {doubt && <p>{doubt}.</p>}
      {faults.length > 0 && (
        <p className="warning">
          {faults.slice(0, MOST_FAULTS).join('; ')}
          {faults.length > MOST_FAULTS && `; and ${faults.length - MOST_FAULTS} more`}. The rest is readable.{' '}
          {retry}
        </p>
      )}
    </aside>
  );
}

export function NumberedTitle({ title }: { title: string }): ReactNode {
  const { number, text } = splitTitle(title);
  return number ? (
    <>
      <span className="number">{number}</span> {text}
    </>
  ) : (
    text
  );
}
