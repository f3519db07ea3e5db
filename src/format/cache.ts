/** Makes this the map's newest entry, and drops the oldest if there are then more than `most`. */
export function keepRecent<Key, Value>(map: Map<Key, Value>, key: Key, value: Value, most: number): void {
  map.delete(key);
  map.set(key, value);
  if (map.size > most) map.delete(map.keys().next().value!);
}

/** Caches the `most` results that were last asked for. A failure is not cached, so that it can be retried. */
export function cached<Key = void, Value = unknown>(
  load: (key: Key) => Promise<Value>,
  most = Infinity,
): (key: Key) => Promise<Value> {
  const results = new Map<Key, Promise<Value>>();
  return (key) => {
    const result = results.get(key) ?? load(key);
    if (!results.has(key)) result.catch(() => results.get(key) === result && results.delete(key));
    keepRecent(results, key, result, most);
    return result;
  };
}
