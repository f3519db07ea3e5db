/** How long the worker or the server may go without a turn of its event loop. An answer takes several turns. */
const SLICE_MS = 3;

/** Gives a function to await often during long work. It lets other work run when that is due. */
export function pauses(sliceMs = SLICE_MS): () => Promise<void> | undefined {
  let sliceStart = performance.now();
  return () => {
    if (performance.now() - sliceStart < sliceMs) return undefined;
    // Timers are slowed to 4 ms, and far more in a hidden tab.
    return new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => {
        port1.close();
        sliceStart = performance.now();
        resolve();
      };
      port2.postMessage(undefined);
    });
  };
}
