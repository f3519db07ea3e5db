import type { ReactNode } from 'react';
import { type Command, COMMAND_GROUPS } from '../keys/commands.ts';
import { closePanel } from '../panel.ts';
import { Dialog } from './dialog.tsx';
import { KeysSwitch } from './settings-panel.tsx';

/** Each row is a button too, so that every command works by mouse and touch. */
export function HelpPanel(): ReactNode {
  const run = (command: Command): void => {
    closePanel();
    command.run(command.keys[0]);
  };
  return (
    <Dialog title="Keys and commands" className="wide">
      <div className="dialog-body">
        <div className="commands">
          {COMMAND_GROUPS.map(({ title, commands }) => (
            <section key={title}>
              <h3>{title}</h3>
              {commands.map((command) => (
                <button key={command.label} type="button" onClick={() => run(command)}>
                  {command.label} <kbd>{nameOfKeys(command.keys)}</kbd>
                </button>
              ))}
            </section>
          ))}
        </div>
        <KeysSwitch />
      </div>
    </Dialog>
  );
}

function nameOfKeys(keys: string[]): string {
  return keys.length > 1 ? `${keys[0]}–${keys.at(-1)}` : keys[0].replace(' ', 'Space');
}
