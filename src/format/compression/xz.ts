import xz from 'xz-decompress';
import { drain, startsWith, streamOf } from '../bytes.ts';
import type { Decoder } from './output.ts';

const MAGIC = '\xfd7zXZ\0';

export const decode: Decoder = async (input, output) => {
  // The library stops after one stream, where xz reads on.
  for (const stream of streamsOf(input)) {
    // It also reuses its output buffer.
    await drain(new xz.XzReadableStream(streamOf(stream)), (chunk) => output.add(chunk.slice()));
  }
};

/** A stream ends in `YZ`, and zeros may pad it to the next. */
function* streamsOf(input: Uint8Array): Generator<Uint8Array> {
  let start = 0;
  for (let at = 4; at < input.length; at += 4) {
    const followsStream = input[at - 1] === 0 || startsWith(input, 'YZ', at - 2);
    if (!followsStream || !startsWith(input, MAGIC, at)) continue;
    yield input.subarray(start, at);
    start = at;
  }
  yield input.subarray(start);
}
