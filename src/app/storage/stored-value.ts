import { createStore, type Store } from '../store.ts';

interface StoredValue<Value> extends Pick<Store<Value>, 'get' | 'subscribe'> {
  /** Whether the change could be stored. It holds for this page either way. */
  update: (change: (value: Value) => Value) => boolean;
}

/**
 * A value in localStorage, as `{ version, value }`, that follows other tabs.
 * Whatever is there and cannot be read is set aside under another key, never overwritten.
 */
export function storedValue<Value>(key: string, version: number, initial: Value): StoredValue<Value> {
  const read = (): Value | undefined => {
    try {
      const stored = JSON.parse(localStorage.getItem(key)!) as { version: number; value: Value };
      const isUsable =
        stored.version === version &&
        stored.value instanceof Object &&
        Array.isArray(stored.value) === Array.isArray(initial);
      return !isUsable ? undefined : Array.isArray(initial) ? stored.value : { ...initial, ...stored.value };
    } catch {
      return undefined;
    }
  };
  const store = createStore(read() ?? initial);
  let isAheadOfStorage = false;
  addEventListener('storage', (event) => event.key === key && store.set(read() ?? initial));

  return {
    get: store.get,
    subscribe: store.subscribe,
    update(change) {
      const stored = read();
      store.set(change((isAheadOfStorage ? undefined : stored) ?? store.get()));
      try {
        const unreadable = stored === undefined && localStorage.getItem(key);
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
