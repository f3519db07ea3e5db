export function startsWith(bytes: Uint8Array, prefix: ArrayLike<number> | string, at = 0): boolean {
  for (let index = 0; index < prefix.length; index++) {
    const wanted = typeof prefix === 'string' ? prefix.charCodeAt(index) : prefix[index];
    if (bytes[at + index] !== wanted) return false;
  }
  return true;
}

/** Like `indexOf`, which in browsers looks at one byte at a time. This takes four. */
export function indexOfByte(bytes: Uint8Array, byte: number, from: number): number {
  // Node's Buffer has a native search.
  if (bytes.constructor !== Uint8Array) return bytes.indexOf(byte, from);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const pattern = Math.imul(byte, 0x01010101);
  let at = from;
  for (const last = bytes.length - 4; at <= last; at += 4) {
    const difference = view.getInt32(at, true) ^ pattern;
    if ((difference - 0x01010101) & ~difference & 0x80808080) break;
  }
  return bytes.indexOf(byte, at);
}

const lenientUtf8 = new TextDecoder();

/** Good enough to find ASCII keywords before the encoding is known. */
export function peek(bytes: Uint8Array, start: number, length: number): string {
  return lenientUtf8.decode(bytes.subarray(start, start + length));
}

export function concat(chunks: Uint8Array[]): Uint8Array {
  if (chunks.length === 1) return chunks[0];
  const whole = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}

/** A decoder expands each slice at once, so its size bounds what a bomb can allocate. */
const SLICE_BYTES = 64 * 1024;

export function slicesOf(bytes: Uint8Array): Uint8Array<ArrayBuffer>[] {
  return Array.from(
    { length: Math.ceil(bytes.length / SLICE_BYTES) },
    (_, index) => bytes.subarray(index * SLICE_BYTES, (index + 1) * SLICE_BYTES) as Uint8Array<ArrayBuffer>,
  );
}

export function streamOf(bytes: Uint8Array): ReadableStream<Uint8Array<ArrayBuffer>> {
  return new ReadableStream({
    start(controller) {
      for (const slice of slicesOf(bytes)) controller.enqueue(slice);
      controller.close();
    },
  });
}

/** Stops the stream if `take` throws. Safari cannot iterate streams. */
export async function drain(
  stream: ReadableStream<Uint8Array>,
  take: (chunk: Uint8Array) => Promise<void> | void,
): Promise<void> {
  const reader = stream.getReader();
  for (let step = await reader.read(); !step.done; step = await reader.read()) {
    try {
      await take(step.value);
    } catch (error) {
      await reader.cancel().catch(() => undefined);
      throw error;
    }
  }
}
