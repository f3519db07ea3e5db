import type { ReactNode } from 'react';
import { PlacesPanel } from '../bookmarks/places-panel.tsx';
import { Contents } from '../contents/contents.tsx';
import { HelpPanel } from '../keys/help-panel.tsx';
import { Preview } from '../reading/preview.tsx';
import { LinkPicker } from '../search/link-picker.tsx';
import { ManualPicker } from '../search/manual-picker.tsx';
import { SearchPanel } from '../search/search-panel.tsx';
import { KeysSwitch, SettingsPanel } from '../settings/settings-panel.tsx';
import { Dialog } from '../shared/dialog.tsx';
import { type Panel, useShowPanel } from '../shared/panel.ts';
import { useVisit } from '../shared/visit.ts';
import { PageSide } from './page-side.tsx';

export function Panels({ panel }: { panel?: Panel }): ReactNode {
  const { id, page } = useVisit();
  const showPanel = useShowPanel();
  switch (panel?.type) {
    case undefined:
    case 'none':
      return <Preview key={id} />;
    case 'search':
      return <SearchPanel key={id} initial={panel} />;
    case 'menu':
    case 'reference':
      return <LinkPicker kind={panel.type} />;
    case 'manuals':
      return <ManualPicker />;
    case 'help':
      return (
        <HelpPanel>
          <KeysSwitch />
        </HelpPanel>
      );
    case 'settings':
      return <SettingsPanel />;
    case 'places':
      return <PlacesPanel />;
    case 'page':
      return (
        <Dialog title="On this page" className="sheet">
          <PageSide place="panel" />
          <button type="button" className="quiet" onClick={() => showPanel({ type: 'help' })}>
            Keys and commands
          </button>
        </Dialog>
      );
    case 'contents':
      return (
        <Dialog title="Contents" className="drawer">
          {page.manual && <Contents manual={page.manual} className="dialog-body" />}
        </Dialog>
      );
  }
}
