import { freeName, isDirectoryName } from '../../address/manual-name.ts';
import type { ImportedManual } from '../manual-list.ts';

export interface StoredManual {
  manual: ImportedManual;
  files: Map<string, Uint8Array>;
}

/** Keeps the imported manuals. Each call either happens whole or not at all, and any may fail. */
export interface ManualStore {
  list: () => Promise<ImportedManual[]>;
  files: (name: string) => Promise<Map<string, Uint8Array> | undefined>;
  /** `name` must be given the manuals and files as they are within the same transaction. */
  add: (name: (store: Pick<ManualStore, 'list' | 'files'>) => Promise<StoredManual>) => Promise<StoredManual>;
  remove: (name: string) => Promise<void>;
  /** Calls back when another tab has changed what is stored. */
  watch: (listener: () => void) => void;
}

/** The imported manuals: stored where that is possible, and else held until the page closes. */
export class ImportedManuals {
  private readonly store: ManualStore;
  private readonly unkept = new Map<string, StoredManual>();
  private lastRemoved?: StoredManual;

  constructor(store: ManualStore) {
    this.store = store;
  }

  async list(): Promise<{ own: ImportedManual[]; unkept: string[] }> {
    const stored = await this.store.list().catch(() => []);
    const held = [...this.unkept.values()].map(({ manual }) => manual);
    return {
      own: [...stored.filter(({ name }) => !this.unkept.has(name)), ...held],
      unkept: [...this.unkept.keys()],
    };
  }

  async files(name: string): Promise<Map<string, Uint8Array> | undefined> {
    return this.unkept.get(name)?.files ?? this.store.files(name).catch(() => undefined);
  }

  async add(added: StoredManual, hostedNames: string[]): Promise<StoredManual & { isKept: boolean }> {
    try {
      const taken = [...hostedNames, ...this.unkept.keys()];
      return { ...(await this.store.add((store) => named(added, store, taken))), isKept: true };
    } catch {
      const renamed = await named(
        added,
        { list: async () => (await this.list()).own, files: (name) => this.files(name) },
        hostedNames,
      );
      this.unkept.set(renamed.manual.name, renamed);
      return { ...renamed, isKept: false };
    }
  }

  async remove(name: string): Promise<void> {
    const manual = (await this.list()).own.find((other) => other.name === name);
    const files = await this.files(name);
    this.lastRemoved = manual && files && { manual, files };
    if (!this.unkept.delete(name)) await this.store.remove(name);
  }

  async undoRemove(): Promise<void> {
    const removed = this.lastRemoved;
    this.lastRemoved = undefined;
    if (removed) await this.add(removed, []);
  }
}

/** Names a manual so that it hides no other. Opening the same one again only adds what it lacked. */
async function named(
  { manual, files }: StoredManual,
  store: Pick<ManualStore, 'list' | 'files'>,
  taken: string[],
): Promise<StoredManual> {
  const others = await store.list();
  for (const other of others.filter(({ main, url }) => url === manual.url && (url || main === manual.main))) {
    const renamed = { ...manual, name: other.name };
    if (manual.url) return { manual: renamed, files };
    const stored = await store.files(other.name);
    if (stored && agree(stored, files)) return { manual: renamed, files: new Map([...stored, ...files]) };
  }
  const names = new Set([...taken, ...others.map(({ name }) => name)].map((name) => name.toLowerCase()));
  const name = freeName(
    manual.name,
    (candidate) => names.has(candidate.toLowerCase()) || isDirectoryName(candidate),
  );
  return { manual: { ...manual, name }, files };
}

function agree(stored: Map<string, Uint8Array>, files: Map<string, Uint8Array>): boolean {
  return [...files].every(([path, bytes]) => {
    const other = stored.get(path) ?? bytes;
    return (
      other === bytes || (other.length === bytes.length && other.every((byte, at) => byte === bytes[at]))
    );
  });
}
