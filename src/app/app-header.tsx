import type { ReactNode } from 'react';
import { TOP } from '../address/info-uri.ts';
import { DIRECTORY_ADDRESS, HOME } from '../address/site-address.ts';
import type { Catalog } from '../library/catalog.ts';
import { Header, SITE_TITLE } from '../render/frame.tsx';
import { Icon, type IconName } from './icon.tsx';
import { openSearch } from './keys/commands.ts';
import { manualOf } from './navigation/use-visit.ts';
import { type Panel, useReader } from './reader.ts';
import { hrefOf } from './site.ts';

export function AppHeader({ catalog }: { catalog?: Catalog }): ReactNode {
  const reader = useReader();
  const manual = reader.shown && manualOf(reader.shown);
  const opensOnManual = catalog?.built && catalog.manuals.length === 1;
  const button = (panel: Panel, icon: IconName, label: string): ReactNode => (
    <button type="button" className={`icon-button opens-${panel.type}`} aria-label={label} title={label} aria-haspopup="dialog" onClick={() => reader.openPanel(panel)}>
      <Icon name={icon} />
    </button>
  );
  return (
    <Header
      site={{ title: catalog?.title ?? SITE_TITLE, href: hrefOf(opensOnManual ? DIRECTORY_ADDRESS : HOME) }}
      manual={manual && { title: manual.title, href: hrefOf({ ...manual.ref, node: TOP }) }}
      before={manual && button({ type: 'contents' }, 'contents', 'Contents')}
    >
      <button type="button" className="search-button" aria-label="Search" aria-haspopup="dialog" onClick={() => openSearch(reader, 'all')}>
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
