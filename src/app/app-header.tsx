import type { MouseEvent, ReactNode } from 'react';
import { TOP } from '../address/info-uri.ts';
import { DIRECTORY_ADDRESS, HOME } from '../address/site-address.ts';
import type { Catalog } from '../library/hosted/catalog.ts';
import type { PageManual } from '../library/page.ts';
import { Header, SITE_TITLE } from '../render/frame.tsx';
import { Icon, type IconName } from './icon.tsx';
import { focusOn } from './navigation/use-arrival.ts';
import { openPanel, openSearch, type Panel } from './panel.ts';
import { hrefOf } from './site.ts';

export function AppHeader({ catalog, manual }: { catalog?: Catalog; manual?: PageManual }): ReactNode {
  const opensOnManual = catalog?.built && catalog.manuals.length === 1;
  const button = (panel: Panel, icon: IconName, label: string): ReactNode => (
    <button
      type="button"
      className={`icon-button opens-${panel.type}`}
      aria-label={label}
      title={label}
      aria-haspopup="dialog"
      onClick={() => openPanel(panel)}
    >
      <Icon name={icon} />
    </button>
  );
  return (
    <Header
      site={{ title: catalog?.title ?? SITE_TITLE, href: hrefOf(opensOnManual ? DIRECTORY_ADDRESS : HOME) }}
      manual={manual && { title: manual.title, href: hrefOf({ ...manual.ref, node: TOP }) }}
      before={
        <>
          <a className="skip-link" href="#content" onClick={skipToContent}>
            Skip to content
          </a>
          {manual && button({ type: 'contents' }, 'contents', 'Contents')}
        </>
      }
    >
      <button
        type="button"
        className="search-button"
        aria-label="Search"
        aria-haspopup="dialog"
        onClick={() => openSearch('all')}
      >
        <Icon name="search" />
        <span>Search</span>
        <kbd aria-hidden="true">/</kbd>
      </button>
      {button({ type: 'places' }, 'history', 'Bookmarks and history')}
      {button({ type: 'help' }, 'help', 'Keys and commands')}
      {button({ type: 'settings' }, 'settings', 'Settings')}
    </Header>
  );
}

/** The fragment names the node, so the link cannot just be followed. */
function skipToContent(event: MouseEvent): void {
  event.preventDefault();
  focusOn(document.getElementById('content'));
}
