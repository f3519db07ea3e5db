import xz from 'xz-decompress';
import { drain, startsWith, streamOf } from '../bytes.ts';
import { type Decoder, Unsupported } from './output.ts';
import { hasSha256, verifySha256, withoutChecks } from './xz-sha256.ts';

const MAGIC = '\xfd7zXZ\0';

/** By the library's error codes, XZ_MEMLIMIT_ERROR and XZ_OPTIONS_ERROR. */
const CANNOT_READ = new Map([
  ['4', 'a dictionary of more than 64 MiB'],
  ['6', 'a filter other than LZMA2, such as x86 or delta'],
]);

export const decode: Decoder = async (input, output) => {
  // The library stops after one stream, where xz reads on.
  for (const stream of streamsOf(input)) {
    const start = output.soFar().length;
    const readable = hasSha256(stream) ? withoutChecks(stream) : stream;
    try {
      await drain(new xz.XzReadableStream(streamOf(readable)), output.add);
    } catch (error) {
      const feature = CANNOT_READ.get(/error code (\d+)$/.exec(String(error))?.[1] ?? '');
      throw feature ? new Unsupported(`uses xz with ${feature}; unpack it with xz first`) : error;
    }
    if (hasSha256(stream)) verifySha256(stream, output.soFar().subarray(start));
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
