import { constants } from 'node:os';
import type { WebHomes } from '../../address/web-home.ts';
import { locate } from '../../api/disk-source.ts';
import { InfoError } from '../../format/errors.ts';
import { readAppFile } from '../app-files.ts';
import { findHomes, readHomes } from '../config/htmlxref.ts';
import { CONFIG_FILE, type Flags, readSettings, requireInputs, type Settings } from '../config/settings.ts';
import { Discovery, type FoundManual, noManualsIn } from '../discovery.ts';
import { count, fail, oneLine, relay, warn, writeFailure } from '../report.ts';
import { brandApp, type BrandedApp } from '../site/branding.ts';
import { siteNamer, unknownManuals } from '../site/listing.ts';
import { singleFile } from './single-file.tsx';
import { openSiteManual, type SiteManual } from './site-manual.ts';
import type { Site } from './site.ts';
import { Staging } from './staging.ts';
import { Tally } from './tally.ts';
import { replaceFile, singleFilePaths } from './write-single-file.ts';
import { planSite, writeSite } from './write-site.ts';

export interface BuildFlags extends Flags {
  pages: boolean;
  singleFile?: boolean;
  strict?: boolean;
}

type BuildSettings = Settings<BuildFlags> & { output: string };

export async function build(given: string[], flags: BuildFlags): Promise<void> {
  const { output, ...rest } = await readSettings(given, flags);
  if (!output) throw new Error(`say where to write with -o, or with “output” in ${CONFIG_FILE}`);
  const settings = { ...rest, output };
  const app = brandApp(readAppFile('index.html').toString(), settings);
  const givenHomes = await readHomes(settings.htmlxref);
  const findings = await new Discovery(settings).find(requireInputs(settings));
  findings.skipped.forEach(warn);
  findings.problems.forEach(fail);
  const manuals = await openAll(findings.manuals, settings);
  if (manuals.length === 0) return process.exitCode ? undefined : fail(noManualsIn(settings.inputs));
  unknownManuals(
    settings,
    manuals.map(({ hosted }) => hosted.name),
  ).forEach(warn);

  const homes = await findHomes(findings.manuals, givenHomes);
  const layout = {
    ...settings,
    dir: findings.dir,
    homes: [...homes],
    givenHomes: new Set(givenHomes.keys()),
  };
  try {
    const summary = settings.singleFile
      ? await buildSingleFiles(manuals, app, homes, settings)
      : await buildSite(planSite(app, manuals, layout), settings);
    console.log(oneLine(`Built ${summary}${process.exitCode ? ', with the problems above' : ''}`));
  } catch (error) {
    throw writeFailure(output, error);
  }
}

/** One bad manual is reported, and the rest are built. */
async function openAll(found: FoundManual[], settings: Settings): Promise<SiteManual[]> {
  const manuals: SiteManual[] = [];
  const nameOf = siteNamer();
  for (const each of found) {
    relay(each.input.texinfo?.messages);
    try {
      const siteManual = await openSiteManual(each, nameOf(each.summary.name), settings);
      for (const fault of siteManual.manual.faults) fail(locate(fault, each.file));
      if (siteManual.manual.encodingWarning) warn(locate(siteManual.manual.encodingWarning, each.file));
      manuals.push(siteManual);
    } catch (error) {
      if (!(error instanceof InfoError)) throw error;
      fail(error);
    }
  }
  return manuals;
}

async function buildSite(site: Site, { output, strict, ignore }: BuildSettings): Promise<string> {
  const staging = new Staging(output);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
    process.once(signal, () => process.exit(128 + constants.signals[signal]));
  process.once('exit', () => staging.discard());
  await staging.begin();
  const tally = new Tally(site.manuals, ignore);
  const pages = await writeSite(site, staging, tally);
  tally.report(strict);
  staging.commit();
  const size = `${count(staging.fileCount, 'file')}, ${megabytes(staging.bytes)}`;
  return `${count(site.manuals.length, 'manual')} and ${count(pages, 'page')} (${size}) in ${output}`;
}

async function buildSingleFiles(
  manuals: SiteManual[],
  app: BrandedApp,
  homes: WebHomes,
  { output, strict, ignore }: BuildSettings,
): Promise<string> {
  const paths = singleFilePaths(
    output,
    manuals.map(({ hosted }) => hosted.name),
  );
  const tally = new Tally(manuals, ignore);
  const contents: string[] = [];
  for (const siteManual of manuals) contents.push(await singleFile(siteManual, app, homes, tally));
  tally.report(strict);
  paths.forEach((path, index) => replaceFile(path, contents[index]));
  return paths.map((path, index) => `${path} (${megabytes(Buffer.byteLength(contents[index]))})`).join(', ');
}

function megabytes(bytes: number): string {
  return `${(bytes / 1e6).toFixed(1)} MB`;
}
