import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import type { ManualStore } from '../../library/imported/imported-manuals.ts';
import type { ImportedManual } from '../../library/manual-list.ts';

/** Version 1. The files have their own object store, so that listing the manuals does not read them. */
interface Schema extends DBSchema {
  manuals: { key: string; value: ImportedManual };
  files: { key: string; value: Map<string, Uint8Array> };
}

async function withDatabase<Result>(
  work: (database: IDBPDatabase<Schema>) => Promise<Result>,
): Promise<Result> {
  const database = await openDB<Schema>('infolio', 1, {
    upgrade(fresh) {
      fresh.createObjectStore('manuals', { keyPath: 'name' });
      fresh.createObjectStore('files');
    },
  });
  // An open connection would block a later release's upgrade in another tab.
  return work(database).finally(() => database.close());
}

/** Each change is one transaction, so a closed tab leaves no partial manual and two tabs cannot conflict. */
export function indexedDbStore(): ManualStore {
  const otherTabs = new BroadcastChannel('infolio:manuals');
  const changing = <Result>(work: (database: IDBPDatabase<Schema>) => Promise<Result>): Promise<Result> =>
    withDatabase(work).finally(() => otherTabs.postMessage('changed'));
  return {
    list: () => withDatabase((database) => database.getAll('manuals')),
    files: (name) => withDatabase((database) => database.get('files', name)),
    watch: (listener) => otherTabs.addEventListener('message', listener),

    add: (name) =>
      changing(async (database) => {
        const transaction = database.transaction(['manuals', 'files'], 'readwrite');
        const [manuals, files] = [transaction.objectStore('manuals'), transaction.objectStore('files')];
        const write = async (): ReturnType<typeof name> => {
          const named = await name({ list: () => manuals.getAll(), files: (key) => files.get(key) });
          // The files are written first, so that a failure never leaves a manual without them.
          await files.put(named.files, named.manual.name);
          await manuals.put(named.manual);
          return named;
        };
        return (await Promise.all([write(), transaction.done]))[0];
      }),

    remove: (name) =>
      changing(async (database) => {
        const transaction = database.transaction(['manuals', 'files'], 'readwrite');
        await Promise.all([
          transaction.objectStore('manuals').delete(name),
          transaction.objectStore('files').delete(name),
          transaction.done,
        ]);
      }),
  };
}
