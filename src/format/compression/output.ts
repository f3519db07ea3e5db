import { concat } from '../bytes.ts';

export class OutputFull extends Error {}

/** Gathers a decoder's output, and stops the decoder by throwing once there is too much. */
export class Output {
  readonly limit: number;
  private chunks: Uint8Array[] = [];
  private size = 0;

  constructor(limit: number) {
    this.limit = limit;
  }

  readonly add = (chunk: Uint8Array): void => {
    this.chunks.push(chunk);
    this.size += chunk.length;
    if (this.size > this.limit) throw new OutputFull();
  };

  clear(): void {
    this.chunks = [];
    this.size = 0;
  }

  bytes(): Uint8Array {
    return concat(this.chunks);
  }
}

export type Decoder = (input: Uint8Array, output: Output) => Promise<void> | void;
