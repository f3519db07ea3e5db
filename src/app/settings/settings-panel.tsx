import { type ReactNode, useState } from 'react';
import { Dialog } from '../shared/dialog.tsx';
import { Segments } from '../shared/segments.tsx';
import { useServices } from '../shared/services.ts';
import { useSettings } from '../shared/use-settings.ts';
import type { Settings } from '../shared/storage.ts';

/** One row for each setting that is a choice among a few values. */
const CHOICES: [key: keyof Settings, label: string, options: Record<string, string>][] = [
  ['theme', 'Theme', { system: 'System', light: 'Light', dark: 'Dark' }],
  ['textSize', 'Text size', { small: 'Small', normal: 'Normal', large: 'Large', larger: 'Larger' }],
  ['columnWidth', 'Column width', { narrow: 'Narrow', normal: 'Normal', wide: 'Wide' }],
  ['sidebar', 'Sidebar', { hidden: 'Hidden', normal: 'Normal', wide: 'Wide' }],
];

export function SettingsPanel(): ReactNode {
  const { site } = useServices();
  const [settings, changeSettings] = useSettings();
  const [answer, setAnswer] = useState('');
  const register = (): void => {
    try {
      // eslint-disable-next-line compat/compat -- Where it is missing, the reader is told so.
      navigator.registerProtocolHandler('web+info', `${site.root.href}?%s`);
      setAnswer('Your browser will ask you to confirm.');
    } catch {
      setAnswer('This browser does not allow that here. It needs HTTPS or localhost, and Safari lacks it.');
    }
  };
  return (
    <Dialog title="Settings">
      <div className="dialog-body">
        {CHOICES.map(([key, label, options]) => (
          <div key={key} className={`setting sets-${key}`}>
            {label}
            <Segments
              label={label}
              options={Object.entries(options)}
              value={String(settings[key])}
              onChange={(value) => changeSettings({ [key]: value })}
            />
          </div>
        ))}
        <Switch setting="isByChapter">Chapters on one page</Switch>
        <KeysSwitch />
        <div className="setting">
          Open web+info: links with this site
          <button type="button" className="button" onClick={register}>
            Register
          </button>
        </div>
        <p className="description" role="status">
          {answer}
        </p>
      </div>
    </Dialog>
  );
}

export function KeysSwitch(): ReactNode {
  return <Switch setting="hasKeys">Single-key shortcuts</Switch>;
}

function Switch({ setting, children }: { setting: 'hasKeys' | 'isByChapter'; children: string }): ReactNode {
  const [settings, changeSettings] = useSettings();
  return (
    <label className="setting">
      {children}
      <input
        type="checkbox"
        checked={settings[setting]}
        onChange={({ target }) => changeSettings({ [setting]: target.checked })}
      />
    </label>
  );
}
