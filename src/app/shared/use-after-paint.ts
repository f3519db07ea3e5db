import { startTransition, useEffect, useState } from 'react';

/** Returns a value one frame late, so that the node is painted first. `useDeferredValue` does not wait for a paint. */
export function useAfterPaint<Value>(latest: Value, first = latest): Value {
  const [value, setValue] = useState(first);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const frame = requestAnimationFrame(() => {
      timer = setTimeout(() => startTransition(() => setValue(latest)));
    });
    return () => {
      cancelAnimationFrame(frame);
      clearTimeout(timer);
    };
  }, [latest]);
  return value;
}
