import { manualNameOfFile } from '../../address/manual-name.ts';
import { InfoError, messageOf } from '../../format/errors.ts';
import { type Catalog, CATALOG_FORMAT, type HostedManual } from '../../library/hosted/catalog.ts';
import { compiledName, KEYS } from '../../library/hosted/compiled.ts';
import { MOST_MANUALS } from '../../search/site-index.ts';
import { findHomes, readHomes } from '../config/htmlxref.ts';
import type { Settings } from '../config/settings.ts';
import { Discovery, type Findings, type FoundManual } from '../discovery.ts';
import type { Input } from '../input.ts';
import { brandApp, type BrandedApp } from '../site/branding.ts';
import { listingOf, siteNamer, unknownManuals } from '../site/listing.ts';
import { shortHash } from '../site/shell.ts';
import { ConversionError } from '../texinfo/messages.ts';
import { isTexinfoFile } from '../texinfo/search-path.ts';

export interface LiveManual {
  input: Input;
  hosted: HostedManual;
  /** Changes with its files and its settings. */
  version: string;
}

/** What is being served at one moment. */
export interface Snapshot {
  app: BrandedApp;
  catalog: Catalog;
  /** By name. */
  manuals: Map<string, LiveManual>;
  findings: Findings;
}

/** The served site. It reloads its configuration and manuals when they change. */
export class LiveSite {
  private readonly template: string;
  private readonly guideFile: string;
  private readonly guideFinder = new Discovery();
  private readonly readSettings: () => Promise<Settings>;
  private discovery?: { options: string; finder: Discovery };
  private refreshing?: Promise<Snapshot>;
  private latest?: Snapshot;

  constructor(template: string, guideFile: string, readSettings: () => Promise<Settings>) {
    this.guideFile = guideFile;
    this.template = template;
    this.readSettings = readSettings;
  }

  async current(): Promise<Snapshot> {
    return this.latest ?? this.refresh();
  }

  /** Checks the files for changes. Concurrent calls share one run, since converting source is slow. */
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
    const given = await readHomes(settings.htmlxref);
    const findings = await this.discoveryFor(settings).find(settings.inputs);
    const homes = [...(await findHomes(findings.manuals, given))];
    const nameOf = siteNamer();
    // The guide comes first among the system's manuals, and last after manuals that the user named.
    const guide = findings.manuals.find(({ file }) => file === this.guideFile);
    const hasGuide = findings.manuals.some(
      ({ summary }) => summary.name === manualNameOfFile(this.guideFile),
    );
    const added = hasGuide ? [] : (await this.guideFinder.find([this.guideFile])).manuals;
    const manuals = [...findings.manuals, ...added].map((found) =>
      liveManualOf(found, nameOf(found.summary.name), settings),
    );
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
    const searched = manuals.filter(({ hosted }) => !hosted.isCopy);
    const catalog = {
      format: CATALOG_FORMAT,
      app: app.version,
      ...app.branding,
      manuals: manuals.map(({ hosted }) => hosted),
      dir: [...(guide?.summary.entries ?? []), ...findings.dir],
      homes,
      searchIndex:
        searched.length > MOST_MANUALS ? shortHash(...searched.map(({ version }) => version)) : undefined,
      onlyManual: !guide && findings.manuals.length === 1 ? manuals[0].hosted.name : undefined,
      ...(messages.length > 0 && { messages }),
    };
    return {
      app,
      catalog,
      findings,
      manuals: new Map(manuals.map((manual) => [manual.hosted.name, manual])),
    };
  }

  private discoveryFor({ include, define }: Settings): Discovery {
    const options = JSON.stringify([include, define]);
    if (this.discovery?.options !== options)
      this.discovery = { options, finder: new Discovery({ include, define, force: true }) };
    return this.discovery.finder;
  }
}

function liveManualOf(found: FoundManual, name: string, settings: Settings): LiveManual {
  const { input } = found;
  const listing = listingOf(found, name, settings);
  const version = shortHash(found.stamp, JSON.stringify(listing));
  const messages = input.texinfo?.messages.length ? input.texinfo.messages : undefined;
  return { input, version, hosted: { ...listing, manifest: compiledName(KEYS.manifest, version), messages } };
}
