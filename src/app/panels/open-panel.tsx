import type { ReactNode } from 'react';
import { manualOf, pageOf, type Shown } from '../navigation/shown.ts';
import type { Panel } from '../panel.ts';
import { Contents } from './contents.tsx';
import { Dialog } from './dialog.tsx';
import { HelpPanel } from './help-panel.tsx';
import { LinkPicker } from './link-picker.tsx';
import { PlacesPanel } from './places-panel.tsx';
import { SearchPanel } from './search-panel.tsx';
import { SettingsPanel } from './settings-panel.tsx';

export function OpenPanel({ panel, shown }: { panel: Panel; shown: Shown }): ReactNode {
  const manual = manualOf(shown);
  const page = pageOf(shown);
  switch (panel.type) {
    case 'search':
      return <SearchPanel initial={panel} manual={manual} />;
    case 'menu':
    case 'reference':
      return <LinkPicker page={page} kind={panel.type} initial={panel} />;
    case 'help':
      return <HelpPanel />;
    case 'settings':
      return <SettingsPanel />;
    case 'places':
      return <PlacesPanel />;
    case 'contents':
      return (
        manual && (
          <Dialog title="Contents" className="drawer">
            <Contents manual={manual} page={page} className="dialog-body" />
          </Dialog>
        )
      );
  }
}
