import { promisify } from 'node:util';
import { createGunzip, gunzip } from 'node:zlib';
import { type Decoder, OutputFull, statedGzipSize } from './output.ts';

const SMALLEST_CHUNK = 64 * 1024;

export const decode: Decoder = async (input, output) => {
  // One buffer of the right size saves copying the whole.
  const statedSize = statedGzipSize(input);
  if (statedSize > output.limit) {
    const stream = createGunzip({ chunkSize: SMALLEST_CHUNK }).end(input);
    for await (const chunk of stream) output.add(chunk as Uint8Array);
    return;
  }
  try {
    const chunkSize = Math.max(SMALLEST_CHUNK, statedSize + 1);
    output.add(await promisify(gunzip)(input, { chunkSize, maxOutputLength: output.limit || 1 }));
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE' ? new OutputFull() : error;
  }
};
