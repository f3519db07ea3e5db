import { promisify } from 'node:util';
import { createGunzip, gunzip } from 'node:zlib';
import { type Decoder, OutputFull } from './output.ts';

const SMALLEST_CHUNK = 64 * 1024;

export const decode: Decoder = async (input, output) => {
  // The trailer states the size. One buffer of that size saves copying the whole.
  const statedSize = new DataView(input.buffer, input.byteOffset, input.length).getUint32(input.length - 4, true);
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
