import {
  ERR_UNSUPPORTED_COMPRESSION,
  type FileEntry,
  Uint8ArrayReader,
  ZipReader,
} from '@zip.js/zip.js/lib/zip-core-native.js';
import { InfoError, messageOf } from '../../format/errors.ts';
import { type Admit, LONGEST_LINK, type Member } from './archive-member.ts';

/** Members are unpacked lazily, so a damaged one that the manual does not use causes no error. */
export async function membersOfZip(bytes: Uint8Array, file: string, admit: Admit): Promise<Member[]> {
  const zip = new ZipReader(new Uint8ArrayReader(bytes), {
    checkCrc32: true,
    filenameValidation: 'tolerant',
    useWebWorkers: false,
  });
  const entries: FileEntry[] = [];
  for await (const entry of zip.getEntriesGenerator()) {
    // zip.js aborts an entry that exceeds its declared size.
    admit(Math.max(entry.compressedSize, entry.uncompressedSize));
    if (!entry.directory) entries.push(entry);
  }
  if (entries.length > 0 && entries.every(({ encrypted }) => encrypted)) throw isEncrypted(file);

  const members: Member[] = [];
  for (const entry of entries) {
    const path = entry.filename;
    const read = (): Promise<Uint8Array> => readEntry(entry, `${file}/${path}`);
    const isLink = entry.symlink && entry.uncompressedSize <= LONGEST_LINK;
    const link = isLink ? await read().catch(() => undefined) : undefined;
    members.push(link ? { path, link: new TextDecoder().decode(link) } : { path, read });
  }
  return members;
}

async function readEntry(entry: FileEntry, name: string): Promise<Uint8Array> {
  if (entry.encrypted) throw isEncrypted(name);
  try {
    return new Uint8Array(await entry.arrayBuffer());
  } catch (error) {
    if (messageOf(error) !== ERR_UNSUPPORTED_COMPRESSION)
      throw new InfoError('damaged', name, 'is damaged in the archive');
    const reason = `is packed with zip method ${entry.compressionMethod}, which Infolio cannot read`;
    throw new InfoError('unsupported', name, `${reason}; unpack the archive first`);
  }
}

function isEncrypted(name: string): InfoError {
  return new InfoError('unsupported', name, 'is encrypted; unpack the archive with its password first');
}
