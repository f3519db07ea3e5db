import { concat } from '../bytes.ts';

export class OutputFull extends Error {}

/** Gathers a decoder's output, and stops the decoder by throwing once there is too much. */
export class Output {
  readonly limit: number;
  private chunks: Uint8Array[] = [];
  private room?: Uint8Array;
  private size = 0;

  constructor(limit: number) {
    this.limit = limit;
  }

  /** Knowing the size beforehand saves holding the whole twice. A wrong size does no harm. */
  expect(size: number): void {
    if (size <= this.limit) this.room = new Uint8Array(size);
  }

  readonly add = (chunk: Uint8Array): void => {
    if (this.room && this.size + chunk.length <= this.room.length) {
      this.room.set(chunk, this.size);
      this.chunks = [this.room.subarray(0, this.size + chunk.length)];
    } else {
      this.chunks.push(chunk);
    }
    this.size += chunk.length;
    if (this.size > this.limit) throw new OutputFull();
  };

  clear(): void {
    this.chunks = [];
    this.room = undefined;
    this.size = 0;
  }

  bytes(): Uint8Array {
    return concat(this.chunks);
  }
}

export type Decoder = (input: Uint8Array, output: Output) => Promise<void> | void;

/** The size that a gzip file's trailer states: that of its last member, if it is whole. */
export function statedGzipSize(input: Uint8Array): number {
  return new DataView(input.buffer, input.byteOffset, input.length).getUint32(input.length - 4, true);
}
