import { createStore, type Store } from './store.ts';

export interface StoredValue<Value> extends Pick<Store<Value>, 'get' | 'subscribe'> {
  /** Returns whether the change could be stored. It applies to this tab either way. */
  update: (change: (value: Value) => Value) => boolean;
}

/**
 * A value in localStorage, as `{ version, value }`, kept in sync with other tabs. `sanitize` drops its
 * invalid parts. A value that cannot be read whole is backed up under another key before it is overwritten.
 */
export function storedValue<Value>(
  key: string,
  version: number,
  initial: Value,
  sanitize = (value: Value): Value => value,
): StoredValue<Value> {
  const read = (): { value?: Value; isWhole: boolean } => {
    try {
      const stored = JSON.parse(localStorage.getItem(key)!) as { version: number; value: Value };
      const isUsable =
        stored.version === version &&
        typeof stored.value === 'object' &&
        Array.isArray(stored.value) === Array.isArray(initial);
      if (!isUsable) return { isWhole: false };
      const filled = Array.isArray(initial) ? stored.value : { ...initial, ...stored.value };
      const value = sanitize(filled);
      return { value, isWhole: JSON.stringify(value) === JSON.stringify(filled) };
    } catch {
      return { isWhole: false };
    }
  };
  const store = createStore(read().value ?? initial);
  let isAheadOfStorage = false;
  addEventListener('storage', (event) => event.key === key && store.set(read().value ?? initial));

  return {
    get: store.get,
    subscribe: store.subscribe,
    update(change) {
      const stored = read();
      store.set(change((isAheadOfStorage ? undefined : stored.value) ?? store.get()));
      try {
        const unreadable = !stored.isWhole && localStorage.getItem(key);
        if (unreadable) localStorage.setItem(`${key}:unreadable`, unreadable);
        localStorage.setItem(key, JSON.stringify({ version, value: store.get() }));
        isAheadOfStorage = false;
      } catch {
        isAheadOfStorage = true;
      }
      return !isAheadOfStorage;
    },
  };
}
