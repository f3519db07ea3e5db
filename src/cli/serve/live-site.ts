import { basename, normalize } from 'node:path';
import { InfoError, messageOf } from '../../format/errors.ts';
import { type Catalog, CATALOG_FORMAT, type HostedManual } from '../../library/hosted/catalog.ts';
import { GUIDE_PATH } from '../app-files.ts';
import { readHomes } from '../config/htmlxref.ts';
import type { Settings } from '../config/settings.ts';
import { Discovery, type Findings, type FoundManual } from '../discovery.ts';
import type { Input } from '../input.ts';
import { brandApp, type BrandedApp } from '../site/branding.ts';
import { folderOnSite, listingOf, siteNamer, unknownManuals } from '../site/listing.ts';
import { SMALLEST_TO_CUT } from '../site/piece-node.ts';
import { shortHash } from '../site/shell.ts';
import { ConversionError } from '../texinfo/messages.ts';
import { isTexinfoFile } from '../texinfo/search-path.ts';

/** What is being served at one moment. */
export interface Snapshot {
  app: BrandedApp;
  catalog: Catalog;
  /** By their folders on the site. */
  manuals: Map<string, { input: Input; hosted: HostedManual }>;
  findings: Findings;
}

/** A site that follows its configuration and its manuals as they change. */
export class LiveSite {
  private readonly template: string;
  private readonly readSettings: () => Promise<Settings>;
  private discovery?: { options: string; finder: Discovery };
  private refreshing?: Promise<Snapshot>;
  private latest?: Snapshot;

  constructor(template: string, readSettings: () => Promise<Settings>) {
    this.template = template;
    this.readSettings = readSettings;
  }

  async current(): Promise<Snapshot> {
    return this.latest ?? this.refresh();
  }

  /** Looks at the files again. Converting takes a while, and those who ask meanwhile share the answer. */
  refresh(): Promise<Snapshot> {
    return (this.refreshing ??= this.takeSnapshot()
      .then((snapshot) => (this.latest = snapshot))
      .catch((error: unknown) => {
        // A configuration that is being edited should not take the site down.
        if (!this.latest || !(error instanceof InfoError)) throw error;
        return { ...this.latest, catalog: { ...this.latest.catalog, messages: [error.message] } };
      })
      .finally(() => (this.refreshing = undefined)));
  }

  private async takeSnapshot(): Promise<Snapshot> {
    const settings = await this.readSettings();
    const app = brandApp(this.template, settings);
    const homes = await readHomes(settings.htmlxref);
    const findings = await this.discoveryFor(settings).find(settings.inputs);
    const nameOf = siteNamer();
    const manuals = findings.manuals.map((found) => ({
      input: found.input,
      hosted: hostedOf(found, nameOf(found.summary.name), settings),
    }));
    const messages = [
      ...unknownManuals(
        settings,
        manuals.map(({ hosted }) => hosted.name),
      ),
      ...findings.problems
        .filter(({ file }) => isTexinfoFile(file))
        .flatMap((problem) => [
          ...(problem instanceof ConversionError ? problem.messages : []),
          messageOf(problem),
        ]),
    ];
    // The guide heads the directory, which `dir` files otherwise order.
    const guide = findings.manuals.find(({ file }) => file.endsWith(normalize(GUIDE_PATH)));
    const catalog = {
      format: CATALOG_FORMAT,
      app: app.version,
      ...app.branding,
      manuals: manuals.map(({ hosted }) => hosted),
      dir: [...(guide?.summary.entries ?? []), ...findings.dir],
      homes,
      ...(messages.length > 0 && { messages }),
    };
    return {
      app,
      catalog,
      findings,
      manuals: new Map(manuals.map((manual) => [manual.hosted.folder, manual])),
    };
  }

  private discoveryFor({ include, define }: Settings): Discovery {
    const options = JSON.stringify([include, define]);
    if (this.discovery?.options !== options)
      this.discovery = { options, finder: new Discovery({ include, define, force: true }) };
    return this.discovery.finder;
  }
}

function hostedOf(found: FoundManual, name: string, settings: Settings): HostedManual {
  const { file, inMemory, texinfo } = found.input;
  const listing = listingOf(found, name, settings);
  return {
    ...listing,
    folder: folderOnSite(name, shortHash(found.stamp, JSON.stringify(listing))),
    main: inMemory?.path ?? basename(file),
    isServedByName: found.size >= SMALLEST_TO_CUT || undefined,
    ...(texinfo?.messages.length && { messages: texinfo.messages }),
  };
}
