import type { MouseEvent, ReactNode } from 'react';
import { TOP } from '../../address/info-uri.ts';
import { HOME } from '../../address/site-address.ts';
import type { PageManual } from '../../library/page.ts';
import { Header } from '../../render/frame.tsx';
import { Icon, type IconName } from '../shared/icon.tsx';
import { type Panel, searchPanel, useShowPanel } from '../shared/panel.ts';
import { focusOn, mainElement } from '../shared/scrolling.ts';
import { useManualList, useServices } from '../shared/services.ts';
import { useSiteContext } from './use-site-context.ts';

export function AppHeader({ manual }: { manual?: PageManual }): ReactNode {
  const { site } = useServices();
  const context = useSiteContext();
  const hasOthers = useManualList().manuals.length > 1;
  const showPanel = useShowPanel();
  const button = (panel: Panel, icon: IconName, label: string): ReactNode => (
    <button
      type="button"
      className={`icon-button opens-${panel.type}`}
      aria-label={label}
      title={label}
      aria-haspopup="dialog"
      onClick={() => showPanel(panel)}
    >
      <Icon name={icon} />
    </button>
  );
  return (
    <Header
      home={site.hrefOf(HOME)}
      manual={manual && { title: manual.title, href: site.hrefOf({ ...manual.ref, node: TOP }) }}
      context={context}
      after={manual && hasOthers && button({ type: 'manuals' }, 'down', 'Other manuals')}
      before={
        <>
          <a className="skip-link" href="#app" onClick={skipToContent}>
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
        onClick={() => showPanel(searchPanel('all'))}
      >
        <Icon name="search" />
        <span>Search</span>
        <kbd aria-hidden="true">/</kbd>
      </button>
      {manual && button({ type: 'page' }, 'outline', 'On this page')}
      {button({ type: 'places' }, 'history', 'Bookmarks and history')}
      {button({ type: 'help' }, 'help', 'Keys and commands')}
      {button({ type: 'settings' }, 'settings', 'Settings')}
    </Header>
  );
}

/** The fragment names the node, so the link cannot just be followed. */
function skipToContent(event: MouseEvent): void {
  event.preventDefault();
  focusOn(mainElement());
}
