export const MAY_EVICT = 'The browser may evict it if it runs short of space.';

/** Asks the browser not to evict stored data. Returns whether it agreed. */
export async function askToPersist(): Promise<boolean> {
  // Pages served over plain HTTP have no storage manager.
  return (await navigator.storage?.persist?.().catch(() => false)) ?? false;
}
