import type { ReactNode } from 'react';
import { TOP } from '../../address/info-uri.ts';
import { messageOf } from '../../format/errors.ts';
import type { ListedManual } from '../../library/manual-list.ts';
import { useNotify } from '../shared/notices.tsx';
import { useManualList, useServices } from '../shared/services.ts';

export function ImportedList({ manuals }: { manuals: ListedManual[] }): ReactNode {
  const { site, library } = useServices();
  const unkept = useManualList()?.contents.unkept;
  const notify = useNotify();
  const remove = async (name: string): Promise<void> => {
    try {
      await library.ask((service) => service.remove(name));
      library.unkeptFiles.delete(name);
      const undo = (): void => library.askQuietly((service) => service.undoRemove());
      notify({ text: `Removed ${name}.`, action: { label: 'Undo', run: undo } });
    } catch (error) {
      notify({ text: `${name} could not be removed. ${messageOf(error)}`, isProblem: true });
    }
  };
  if (manuals.length === 0) return null;
  return (
    <section className="listing">
      <h2>Your manuals</h2>
      <ul className="entries">
        {manuals.map(({ ref, summary: { name, title } }) => (
          <li key={name}>
            <a href={site.hrefOf({ ...ref, node: TOP })}>{name}</a>{' '}
            <span className="description">
              {[
                title !== name && title,
                ref.via === 'url' && `from ${new URL(ref.manual).host}`,
                unkept?.includes(name) && 'not kept',
              ]
                .filter(Boolean)
                .join(' · ')}
            </span>
            <button
              type="button"
              className="quiet"
              aria-label={`Remove ${name}`}
              onClick={() => void remove(name)}
            >
              Remove
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
