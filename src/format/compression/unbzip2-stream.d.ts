declare module 'unbzip2-stream/lib/bit_iterator.js' {
  export interface Bits {
    bytesRead: number;
  }
  export default function bitIterator(nextBuffer: () => Uint8Array | undefined): Bits;
}

declare module 'unbzip2-stream/lib/bzip2.js' {
  import type { Bits } from 'unbzip2-stream/lib/bit_iterator.js';

  const bzip2: {
    header: (bits: Bits) => number;
    /** Decodes one block. Gives the running checksum, or null at the stream's end. */
    decompress: (
      bits: Bits,
      write: (byte: number) => void,
      block: Int32Array,
      size: number,
      checksum: number,
    ) => number | null;
  };
  export default bzip2;
}
