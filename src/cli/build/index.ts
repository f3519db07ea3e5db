import { readFileSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import { locate } from '../../api/disk-source.ts';
import { InfoError } from '../../format/errors.ts';
import { type Catalog, CATALOG_FORMAT, SERVICE_WORKER_PATH } from '../../library/hosted/catalog.ts';
import { ManualList } from '../../library/manual-list.ts';
import { appFolder } from '../app-files.ts';
import { Discovery, noManualsIn, siteNamer } from '../discovery.ts';
import { count, fail } from '../report.ts';
import { shortHash } from '../shell.ts';
import { readHtmlxref } from './htmlxref.ts';
import { PagePlan } from './page-plan.ts';
import { openSiteManual, type SiteManual } from './site-manual.ts';
import { Staging } from './staging.ts';
import { isTexinfoFile } from './texinfo.ts';
import { listAppFiles, writeSite } from './write-site.ts';

export interface BuildOptions {
  output: string;
  title?: string;
  url?: string;
  htmlxref?: string;
  pages: boolean;
}

export async function build(inputs: string[], options: BuildOptions): Promise<void> {
  const template = readFileSync(join(appFolder(), 'index.html'), 'utf8');
  const app = shortHash(template);
  const homes = options.htmlxref === undefined ? [] : await readHtmlxref(options.htmlxref);
  const findings = await new Discovery().find(inputs.filter((input) => !isTexinfoFile(input)));
  findings.problems.forEach(fail);
  const manuals = await openAll(
    [...findings.manuals, ...inputs.filter(isTexinfoFile).map((file) => ({ file }))],
    app,
    options,
  );
  if (manuals.size === 0) return process.exitCode ? undefined : fail(noManualsIn(inputs));

  const hosted = [...manuals.values()].map((manual) => manual.hosted);
  const listed = {
    format: CATALOG_FORMAT,
    app,
    title: options.title,
    manuals: hosted,
    dir: findings.dir,
    homes,
  };
  const appFiles = (await listAppFiles()).filter((path) => path !== SERVICE_WORKER_PATH);
  const catalog: Catalog = { ...listed, built: { version: shortHash(JSON.stringify(listed)), appFiles } };
  const site = {
    template,
    list: new ManualList({ catalog, own: [], unkept: [] }),
    manuals,
    url: options.url,
  };

  await staged(options.output, async (staging) => {
    const pages = await writeSite(site, staging);
    staging.commit();
    const size = `${count(staging.fileCount, 'file')}, ${(staging.bytes / 1e6).toFixed(1)} MB`;
    const problems = process.exitCode ? ', with the problems above' : '';
    console.log(
      `Built ${count(manuals.size, 'manual')} and ${count(pages, 'page')} (${size}) in ${options.output}${problems}`,
    );
  });
}

/** One bad manual is reported, and the rest are built. */
async function openAll(
  inputs: { file: string; path?: string }[],
  app: string,
  { pages }: BuildOptions,
): Promise<Map<string, SiteManual>> {
  const manuals = new Map<string, SiteManual>();
  const nameOf = siteNamer();
  for (const input of inputs) {
    try {
      const siteManual = await openSiteManual(input, nameOf, app);
      for (const fault of siteManual.manual.faults) fail(locate(fault, input.file));
      manuals.set(
        siteManual.hosted.name,
        pages ? { ...siteManual, plan: new PagePlan(siteManual.manual) } : siteManual,
      );
    } catch (error) {
      if (!(error instanceof InfoError)) throw error;
      fail(error);
    }
  }
  return manuals;
}

async function staged(site: string, work: (staging: Staging) => Promise<void>): Promise<void> {
  const staging = new Staging(site);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
    process.once(signal, () => process.exit(128 + constants.signals[signal]));
  process.once('exit', () => staging.discard());
  await work(staging);
}
