import { concat, drain, slicesOf, streamOf } from '../bytes.ts';
import { InfoError, messageOf } from '../errors.ts';
import { LIMITS, tooLarge } from '../limits.ts';
import { decompress, isCompressed, isGzip, MAGIC_BYTES } from './decompress.ts';
import { Output, OutputFull, statedGzipSize } from './output.ts';

type Bytes = Uint8Array<ArrayBuffer>;

/** Is shown all that there is so far. Reading goes on when its promise resolves. */
type OnMore = (soFar: Uint8Array) => Promise<void>;

const PLAIN_STEP = 256 * 1024;

/**
 * Like `decompress`, but shows gzipped and plain files while they come. If nothing more had to be done at
 * the end, the result is the very array that was shown last.
 */
export async function decompressArriving(
  stored: Uint8Array | ReadableStream<Uint8Array>,
  file: string,
  onMore: OnMore,
): Promise<Uint8Array> {
  if ('getReader' in stored) return fromStream(stored, file, onMore);
  if (isGzip(stored)) return gunzip(streamOf(stored), Promise.resolve(stored), file, onMore);
  const plain = await decompress(stored, file);
  for (let end = PLAIN_STEP; end < plain.length; end += PLAIN_STEP) await onMore(plain.subarray(0, end));
  await onMore(plain);
  return plain;
}

async function fromStream(
  stream: ReadableStream<Uint8Array>,
  file: string,
  onMore: OnMore,
): Promise<Uint8Array> {
  const reader = stream.getReader();
  let size = 0;
  const nextChunk = async (): Promise<Uint8Array | undefined> => {
    const { value } = await reader.read().catch((error: unknown) => {
      if (error instanceof InfoError) throw error;
      throw new InfoError('unreadable', file, `cannot be read: ${messageOf(error)}`);
    });
    if ((size += value?.length ?? 0) > LIMITS.uncompressedBytes) throw tooLarge(file);
    return value?.length === 0 ? nextChunk() : value;
  };

  try {
    let head: Uint8Array = new Uint8Array();
    for (let chunk; head.length < MAGIC_BYTES && (chunk = await nextChunk());) head = concat([head, chunk]);
    const input = new ReadableStream<Bytes>({
      start: (controller) => slicesOf(head).forEach((slice) => controller.enqueue(slice)),
      async pull(controller) {
        const chunk = await nextChunk();
        if (chunk) slicesOf(chunk).forEach((slice) => controller.enqueue(slice));
        else controller.close();
      },
    });
    if (!isCompressed(head)) return await show(input, new Output(LIMITS.uncompressedBytes), onMore);
    if (!isGzip(head)) return await decompressArriving(await gather(input), file, onMore);
    const [ahead, behind] = input.tee();
    return await gunzip(behind, gather(ahead), file, onMore);
  } finally {
    reader.cancel().catch(() => undefined);
  }
}

/** `stored` is the whole input, which mostly is there long before it is unpacked. */
async function gunzip(
  input: ReadableStream<Bytes>,
  stored: Promise<Uint8Array>,
  file: string,
  onMore: OnMore,
): Promise<Uint8Array> {
  const output = new Output(LIMITS.uncompressedBytes);
  stored.then((bytes) => output.expect(statedGzipSize(bytes))).catch(() => undefined);
  try {
    const plain = await show(input.pipeThrough(new DecompressionStream('gzip')), output, onMore);
    if (plain.length === statedGzipSize(await stored) && !isCompressed(plain)) return plain;
  } catch (error) {
    if (error instanceof InfoError) throw error;
    if (error instanceof OutputFull) throw tooLarge(file);
  }
  // It has several members or trailing bytes, or is compressed twice, or damaged.
  return decompress(await stored, file);
}

async function show(plain: ReadableStream<Uint8Array>, output: Output, onMore: OnMore): Promise<Uint8Array> {
  let soFar = output.soFar();
  await drain(plain, (chunk) => {
    output.add(chunk);
    return onMore((soFar = output.soFar()));
  });
  return soFar;
}

async function gather(stream: ReadableStream<Uint8Array>): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  await drain(stream, (chunk) => void chunks.push(chunk));
  return concat(chunks);
}
