import { dirname } from 'node:path';
import { gzipSync } from 'node:zlib';
import { withoutCompressionSuffix } from '../../address/manual-name.ts';
import { diskSource } from '../../api/disk-source.ts';
import { startsWith } from '../../format/bytes.ts';
import type { InfoFile } from '../../format/info-file.ts';
import { type HostedManual, MANUAL_FILES, summaryOf } from '../../library/catalog.ts';
import { folderOnSite, type Publication, publish } from '../publication.ts';
import { shortHash } from '../shell.ts';
import type { PagePlan } from './page-plan.ts';
import { shardCountOf } from './piece-cutter.ts';
import { convertTexinfo, isTexinfoFile } from './texinfo.ts';

export interface SiteManual extends Publication {
  hosted: HostedManual;
  /** Absent with `--no-pages`. */
  plan?: PagePlan;
}

export async function openSiteManual(
  input: { file: string; path?: string },
  nameOf: (name: string) => string,
  app: string,
): Promise<SiteManual> {
  const { file, source } = isTexinfoFile(input.file) ? await convertTexinfo(input.file) : { ...input, source: diskSource(dirname(input.file)) };
  const publication = await publish(file, source);
  const { book, infoFiles, imageFiles } = publication;
  const summary = summaryOf(book);
  const name = nameOf(summary.name);
  // The pieces depend on the parser too.
  const version = shortHash(app, name, ...[...infoFiles, ...imageFiles].map((entry) => shortHash(...entry)));
  const hosted = {
    ...summary,
    name,
    path: input.path ?? summary.name,
    folder: folderOnSite(name, version),
    main: publishedName(book.manual.main),
    nameShards: shardCountOf(book),
  };
  return { ...publication, hosted };
}

function publishedName({ path }: InfoFile): string {
  return `${withoutCompressionSuffix(path)}.gz`;
}

/** The Info files, by path in the manual's folder. All become gzip, which browsers unpack natively. */
export function* gzippedInfoFiles({ book, infoFiles }: SiteManual): Generator<[string, Uint8Array]> {
  for (const file of book.manual.files) {
    const stored = infoFiles.get(file.path)!;
    yield [MANUAL_FILES.info + publishedName(file), startsWith(stored, [0x1f, 0x8b]) ? stored : gzipSync(file.bytes)];
  }
}
