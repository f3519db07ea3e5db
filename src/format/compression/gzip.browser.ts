import { drain, streamOf } from '../bytes.ts';
import { type Decoder, statedGzipSize } from './output.ts';

export const decode: Decoder = async (input, output) => {
  output.expect(statedGzipSize(input));
  await drain(streamOf(input).pipeThrough(new DecompressionStream('gzip')), output.add);
};
