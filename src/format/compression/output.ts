export class OutputFull extends Error {}

/** A decoder throws this for sound data that it cannot read. The message says why. */
export class Unsupported extends Error {}

/** Deflate cannot expand its input more than this. */
const HIGHEST_GZIP_RATIO = 1032;

/** Gathers a decoder's output in one buffer, and stops the decoder by throwing once there is too much. */
export class Output {
  readonly limit: number;
  private room: Uint8Array = new Uint8Array();
  private size = 0;

  constructor(limit: number) {
    this.limit = limit;
  }

  /** Knowing the size beforehand saves copying. A wrong size does no harm. */
  expect(size: number): void {
    if (size > this.room.length && size <= this.limit) this.grow(size);
  }

  /** The first chunk is kept and not copied, since it is often the only one. */
  readonly add = (chunk: Uint8Array): void => {
    const size = this.size + chunk.length;
    if (this.room.length === 0) {
      this.room = chunk;
    } else {
      if (size > this.room.length) this.grow(Math.max(size, Math.min(2 * size, this.limit)));
      this.room.set(chunk, this.size);
    }
    this.size = size;
    if (size > this.limit) throw new OutputFull();
  };

  clear(): void {
    this.room = new Uint8Array();
    this.size = 0;
  }

  /** A view that later chunks leave as it is. */
  soFar(): Uint8Array {
    return this.size === this.room.length ? this.room : this.room.subarray(0, this.size);
  }

  /** The output without spare room behind it. */
  bytes(): Uint8Array {
    return this.size === this.room.length ? this.room : this.room.slice(0, this.size);
  }

  private grow(size: number): void {
    const larger = new Uint8Array(size);
    larger.set(this.soFar());
    this.room = larger;
  }
}

export type Decoder = (input: Uint8Array, output: Output) => Promise<void> | void;

/** The size that a gzip file's trailer states, which is right if it has one member and nothing after it. */
export function statedGzipSize(input: Uint8Array): number {
  if (input.length < 4) return 0;
  const size = new DataView(input.buffer, input.byteOffset, input.length).getUint32(input.length - 4, true);
  return size <= HIGHEST_GZIP_RATIO * input.length ? size : 0;
}
