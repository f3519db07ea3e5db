import type { ReactNode } from 'react';
import { manualOf } from '../navigation/use-visit.ts';
import { type Panel, useReader } from '../reader.ts';
import { Contents } from './contents.tsx';
import { Dialog } from './dialog.tsx';
import { HelpPanel } from './help-panel.tsx';
import { LinkPicker } from './link-picker.tsx';
import { PlacesPanel } from './places-panel.tsx';
import { SearchPanel } from './search-panel.tsx';
import { SettingsPanel } from './settings-panel.tsx';

export function OpenPanel({ panel }: { panel: Panel }): ReactNode {
  const { shown } = useReader();
  const manual = shown && manualOf(shown);
  switch (panel.type) {
    case 'search':
      return <SearchPanel initial={panel} manual={manual} />;
    case 'menu':
    case 'reference':
      return <LinkPicker kind={panel.type} initialQuery={panel.query} />;
    case 'help':
      return <HelpPanel />;
    case 'settings':
      return <SettingsPanel />;
    case 'places':
      return <PlacesPanel />;
    case 'contents':
      return manual && <Dialog title="Contents" className="drawer"><Contents manual={manual} className="dialog-body" /></Dialog>;
  }
}
