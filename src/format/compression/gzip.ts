import { decode as decodeNatively } from '#gzip';
import { startsWith } from '../bytes.ts';
import { type Decoder, OutputFull } from './output.ts';

const MAGIC = [0x1f, 0x8b];
/** How zlib is told to expect gzip with the largest window. */
const GZIP_WINDOW_BITS = 16 + 15;
const CHUNK = 64 * 1024;

export const decode: Decoder = async (input, output) => {
  try {
    await decodeNatively(input, output);
  } catch (error) {
    if (error instanceof OutputFull) throw error;
    // Browsers reject several members, and Node too rejects trailing bytes. `zcat` reads both.
    output.clear();
    await decodeMembers(input, output);
  }
};

const decodeMembers: Decoder = async (input, output) => {
  const { Z_NO_FLUSH, Z_OK, Z_STREAM_END, zlibInflate, zlibInflateInit2, zlibInflateReset, ZStream } =
    await import('pako');
  const stream = Object.assign(new ZStream(), { input, avail_in: input.length });
  zlibInflateInit2(stream, GZIP_WINDOW_BITS);
  for (;;) {
    if (stream.avail_out === 0)
      Object.assign(stream, { output: new Uint8Array(CHUNK), next_out: 0, avail_out: CHUNK });
    const start = stream.next_out;
    const status = zlibInflate(stream, Z_NO_FLUSH);
    if (status !== Z_OK && status !== Z_STREAM_END) throw new Error(stream.msg);
    output.add(stream.output.subarray(start, stream.next_out));
    if (status === Z_OK) continue;
    if (!startsWith(input, MAGIC, stream.next_in)) return;
    zlibInflateReset(stream);
  }
};
