import { unpackTar } from 'modern-tar';
import { peek, startsWith } from '../../format/bytes.ts';
import { TAR_BLOCK } from '../../format/not-info.ts';
import { type Admit, LONGEST_LINK, type Member } from './archive-member.ts';

const END_BLOCKS = 2 * TAR_BLOCK;

export async function membersOfTar(bytes: Uint8Array, admit: Admit): Promise<Member[]> {
  // Appends the end blocks, which some writers omit. A truncated last file consumes them, and so still fails.
  const ended = new ReadableStream<Uint8Array>({
    start(controller) {
      controller.enqueue(bytes);
      controller.enqueue(new Uint8Array(END_BLOCKS));
      controller.close();
    },
  });
  const entries = await unpackTar(ended, {
    strict: true,
    filter({ size }) {
      admit(size);
      return true;
    },
  });
  return entries.flatMap(({ header: { name: path, type, linkname = '' }, data }): Member[] => {
    if (type === 'file') return [{ path, read: async () => new Uint8Array(data ?? []) }];
    if (!linkname || linkname.length > LONGEST_LINK) return [];
    return [{ path, link: type === 'symlink' ? linkname : `/${linkname}` }];
  });
}

/** A Debian package is an `ar` archive, whose member `data.tar`, perhaps compressed, holds the files. */
export function dataOfDeb(bytes: Uint8Array): Uint8Array {
  const [headerBytes, sizeAt, sizeDigits] = [60, 48, 10];
  for (let at = '!<arch>\n'.length; at < bytes.length;) {
    const start = at + headerBytes;
    const size = Number(peek(bytes, at + sizeAt, sizeDigits));
    if (!(size >= 0 && start + size <= bytes.length)) break;
    if (startsWith(bytes, 'data.tar', at)) return bytes.subarray(start, start + size);
    at = start + size + (size % 2);
  }
  throw new Error('no data.tar');
}
