import { drain, streamOf } from '../bytes.ts';
import { type Decoder, OutputFull, statedGzipSize } from './output.ts';

export const decode: Decoder = async (input, output) => {
  try {
    output.expect(statedGzipSize(input));
    await drain(streamOf(input).pipeThrough(new DecompressionStream('gzip')), output.add);
  } catch (error) {
    if (error instanceof OutputFull) throw error;
    // Browsers reject several members and padding, which gzip allows.
    output.clear();
    const { Inflate } = await import('pako');
    const inflate = new Inflate();
    inflate.onData = output.add;
    inflate.push(input, true);
    if (inflate.err) throw new Error(inflate.msg, { cause: error });
  }
};
