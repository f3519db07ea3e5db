import type { ReactNode } from 'react';
import { Dialog } from '../shared/dialog.tsx';
import { type Command, COMMAND_GROUPS } from './commands.ts';
import { useCommandContext } from './use-command-context.ts';

/** Each row is a button too, so that every command works by mouse and touch. */
export function HelpPanel({ children }: { children: ReactNode }): ReactNode {
  const context = useCommandContext();
  const run = (command: Command): void => {
    context.showPanel(undefined);
    void command.run(context, command.keys[0]);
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
                  {command.label}{' '}
                  <span>
                    {namesOf(command.keys).map((name) => (
                      <kbd key={name}>{name}</kbd>
                    ))}
                  </span>
                </button>
              ))}
            </section>
          ))}
        </div>
        {children}
      </div>
    </Dialog>
  );
}

function namesOf(keys: string[]): string[] {
  return keys.length > 2 ? [`${keys[0]}–${keys.at(-1)}`] : keys.map((key) => key.replace(' ', 'Space'));
}
