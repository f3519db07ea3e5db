import { dirname } from 'node:path';
import { withoutCompressionSuffix } from '../../address/manual-name.ts';
import { diskSource } from '../../api/disk-source.ts';
import type { InfoFile } from '../../format/info-file.ts';
import { type HostedManual, summaryOf } from '../../library/hosted/catalog.ts';
import { folderOnSite, type SiteFiles, readSiteFiles } from '../site-files.ts';
import { shortHash } from '../shell.ts';
import type { PagePlan } from './page-plan.ts';
import { shardCountOf } from './piece-cutter.ts';
import { convertTexinfo, isTexinfoFile } from './texinfo.ts';

export interface SiteManual extends SiteFiles {
  hosted: HostedManual;
  /** Absent with `--no-pages`. */
  plan?: PagePlan;
}

export async function openSiteManual(
  input: { file: string; path?: string },
  nameOf: (name: string) => string,
  app: string,
): Promise<SiteManual> {
  const { file, source } = isTexinfoFile(input.file)
    ? await convertTexinfo(input.file)
    : { ...input, source: diskSource(dirname(input.file)) };
  const files = await readSiteFiles(file, source);
  const { manual, infoFiles, imageFiles } = files;
  const summary = summaryOf(manual);
  const name = nameOf(summary.name);
  // The pieces depend on the parser too.
  const version = shortHash(app, name, ...[...infoFiles, ...imageFiles].map((entry) => shortHash(...entry)));
  const hosted = {
    ...summary,
    name,
    path: input.path ?? summary.name,
    folder: folderOnSite(name, version),
    main: publishedName(manual.main),
    nameShards: shardCountOf(manual),
  };
  return { ...files, hosted };
}

/** All Info files become gzip, which browsers unpack natively. */
export function publishedName({ path }: InfoFile): string {
  return `${withoutCompressionSuffix(path)}.gz`;
}
