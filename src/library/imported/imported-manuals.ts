import { freeName, isDirectoryName } from '../../address/manual-name.ts';
import type { ImportedManual } from '../manual-list.ts';

export interface StoredManual {
  manual: ImportedManual;
  files: Map<string, Uint8Array>;
}

/** Stores the imported manuals. Each call is atomic, and may fail. */
export interface ManualStore {
  list: () => Promise<ImportedManual[]>;
  files: (name: string) => Promise<Map<string, Uint8Array> | undefined>;
  /** Calls `name` inside the write transaction, so that two tabs cannot pick the same name. */
  add: (name: (store: Pick<ManualStore, 'list' | 'files'>) => Promise<StoredManual>) => Promise<StoredManual>;
  remove: (name: string) => Promise<void>;
  /** Calls back when another tab has changed what is stored. */
  watch: (listener: () => void) => void;
}

/** The imported manuals: those that are stored, and those that are only held until the page closes. */
export class ImportedManuals {
  private readonly store: ManualStore;
  /** Kept in memory only. Each takes precedence over a stored manual of the same name. */
  private readonly held = new Map<string, StoredManual>();
  private lastRemoved?: StoredManual;

  constructor(store: ManualStore) {
    this.store = store;
  }

  async list(): Promise<ImportedManual[]> {
    const stored = await this.store.list().catch(() => []);
    const held = [...this.held.values()].map(({ manual }) => manual);
    return [...stored.filter(({ name }) => !this.held.has(name)), ...held];
  }

  async files(name: string): Promise<Map<string, Uint8Array> | undefined> {
    return this.held.get(name)?.files ?? this.store.files(name).catch(() => undefined);
  }

  /** Stores a manual, or keeps it in memory if storage fails. `replaced` is an in-memory manual to drop. */
  async add(added: StoredManual, hostedNames: string[], replaced?: string): Promise<StoredManual> {
    const taken = [...hostedNames, ...this.held.keys()].filter((name) => name !== replaced);
    const stored = await this.store.add((store) => named(added, store, taken)).catch(() => undefined);
    this.release(replaced);
    return stored ?? this.hold(added, hostedNames, 'refused');
  }

  async hold(added: StoredManual, hostedNames: string[], why: ImportedManual['held']): Promise<StoredManual> {
    const { manual, files } = await named(added, this, hostedNames);
    const held = { manual: { ...manual, held: why }, files };
    this.held.set(manual.name, held);
    return held;
  }

  release(name: string | undefined): void {
    if (name !== undefined) this.held.delete(name);
  }

  async remove(name: string): Promise<void> {
    const manual = (await this.list()).find((other) => other.name === name);
    const files = await this.files(name);
    this.lastRemoved = manual && files && { manual, files };
    if (!this.held.delete(name)) await this.store.remove(name);
  }

  /** Moves a manual to the name of another, which it replaces. The old one stays unless the new one is stored. */
  async replace(old: string, by: string): Promise<void> {
    const manual = (await this.list()).find(({ name }) => name === by);
    const files = await this.files(by);
    if (!manual || !files) throw new Error(`${by} is no longer here.`);
    const renamed = { ...manual, name: old };
    delete renamed.held;
    await this.store.add(async () => ({ manual: renamed, files }));
    this.release(old);
    if (!this.held.delete(by)) await this.store.remove(by);
  }

  async undoRemove(): Promise<void> {
    const removed = this.lastRemoved;
    this.lastRemoved = undefined;
    if (removed)
      await (removed.manual.held ? this.hold(removed, [], removed.manual.held) : this.add(removed, []));
  }
}

/** Picks a free name. Importing the same manual again keeps its name and merges the files. */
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

/** Whether every path that is in both maps has the same bytes. */
export function agree(stored: Map<string, Uint8Array>, files: Map<string, Uint8Array>): boolean {
  return [...files].every(([path, bytes]) => {
    const other = stored.get(path) ?? bytes;
    return (
      other === bytes || (other.length === bytes.length && other.every((byte, at) => byte === bytes[at]))
    );
  });
}
