import { type ReactNode, useState } from 'react';
import { Dialog } from '../shared/dialog.tsx';
import { Segments } from '../shared/segments.tsx';
import { useServices } from '../shared/services.ts';
import { useSettings } from '../shared/use-settings.ts';
import type { Settings } from '../shared/storage.ts';

const THEMES: [Settings['theme'], string][] = [
  ['system', 'System'],
  ['light', 'Light'],
  ['dark', 'Dark'],
];

export function SettingsPanel(): ReactNode {
  const { site } = useServices();
  const [{ theme }, changeSettings] = useSettings();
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
        <div className="setting">
          Theme
          <Segments
            label="Theme"
            options={THEMES}
            value={theme}
            onChange={(value) => changeSettings({ theme: value })}
          />
        </div>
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
  const [{ hasKeys }, changeSettings] = useSettings();
  return (
    <label className="setting">
      Single-key shortcuts
      <input
        type="checkbox"
        checked={hasKeys}
        onChange={({ target }) => changeSettings({ hasKeys: target.checked })}
      />
    </label>
  );
}
