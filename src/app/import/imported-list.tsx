import type { ReactNode } from 'react';
import { TOP } from '../../address/info-uri.ts';
import { messageOf } from '../../format/errors.ts';
import { entryOfManual } from '../../library/directory.ts';
import type { ManualList } from '../../library/manual-list.ts';
import { useNotify } from '../shared/notices.tsx';
import { useServices } from '../shared/services.ts';

export function ImportedList({ list }: { list: ManualList }): ReactNode {
  const { site, library } = useServices();
  const manuals = list.manuals.filter(({ imported }) => imported);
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
        {manuals.map((listed) => {
          const {
            ref,
            summary: { name },
            imported,
          } = listed;
          return (
            <li key={name}>
              <a href={site.hrefOf({ ...ref, node: TOP })}>{name}</a>{' '}
              <span className="description">
                {[
                  entryOfManual(listed).description,
                  ref.via === 'url' && `from ${new URL(ref.manual).host}`,
                  imported?.held && 'not kept',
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
          );
        })}
      </ul>
      <p className="description small">
        These stay in this browser, which may evict them if it runs short of space.
      </p>
    </section>
  );
}
