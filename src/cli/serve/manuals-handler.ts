import type { IncomingMessage, ServerResponse } from 'node:http';
import { splitAt } from '../../address/info-uri.ts';
import { decodePart } from '../../address/percent.ts';
import { contentsOf } from '../../library/contents.ts';
import { CATALOG_PATH, DATA_FOLDER, MANUAL_FILES } from '../../library/hosted/catalog.ts';
import { keepRecent } from '../../library/keep-recent.ts';
import type { Input } from '../input.ts';
import { BRANDING_FOLDER } from '../site/branding.ts';
import { mediaTypeOfFile } from '../site/media-types.ts';
import { readSiteFiles, type SiteFiles } from '../site/site-files.ts';
import type { LiveSite } from './live-site.ts';
import { pieceAt } from './node-pieces.ts';

/** The manuals that were last asked about stay open, so that a second visit need not wait for one. */
const MOST_OPEN = 4;

/** Answers for the catalog and the files that it names. Paths are looked up in maps, and never joined to a folder. */
export class ManualsHandler {
  private readonly site: LiveSite;
  private readonly siteFiles = new Map<Input, Promise<SiteFiles>>();

  constructor(site: LiveSite) {
    this.site = site;
  }

  /** Whether the request was one of ours. */
  async handle(request: IncomingMessage, response: ServerResponse): Promise<boolean> {
    const [address, query] = splitAt(request.url!, '?');
    const path = decodePart(address.slice(1));
    if (path === CATALOG_PATH) {
      send(response, 200, JSON.stringify((await this.site.refresh()).catalog), 'application/json');
      return true;
    }
    if (!path.startsWith(`${DATA_FOLDER}/manuals/`) && !path.startsWith(BRANDING_FOLDER)) return false;
    const folder = path.split('/', 3).join('/') + '/';
    const content =
      (await this.site.current()).app.files.get(path) ??
      (await this.read(folder, path.slice(folder.length), new URLSearchParams(query)));
    // An Info file's name is not ours, so it must not decide the type.
    const type = path.startsWith(MANUAL_FILES.info, folder.length) ? undefined : mediaTypeOfFile(path);
    if (content) send(response, 200, content, type ?? 'application/octet-stream');
    else send(response, 404, 'Not found\n');
    return true;
  }

  /** Opens a large manual and reads its contents, so that the app need not wait for that when it asks. */
  async prepare(name: string): Promise<void> {
    const { manuals } = await this.site.current();
    const { input } =
      [...manuals.values()].find(({ hosted }) => hosted.name === name && hosted.isServedByName) ?? {};
    // A fault shows when the app asks.
    if (input)
      await this.filesOf(input)
        .then(({ manual }) => contentsOf(manual))
        .catch(() => undefined);
  }

  /** Those that a reader would wait longest for. */
  async prepareLargest(): Promise<void> {
    const { catalog, findings } = await this.site.current();
    const bySize = catalog.manuals
      .map(({ name }, index) => ({ name, size: findings.manuals[index].size }))
      .sort((a, b) => b.size - a.size);
    for (const { name } of bySize.slice(0, MOST_OPEN / 2)) await this.prepare(name);
  }

  private async read(
    folder: string,
    path: string,
    query: URLSearchParams,
  ): Promise<Uint8Array | string | undefined> {
    const { manuals, app, catalog } = await this.site.current();
    const { input, hosted } = manuals.get(folder) ?? {};
    if (!input || !hosted) return undefined;
    if (path === MANUAL_FILES.info + hosted.main) return input.source.read(hosted.main);

    const files = await this.filesOf(input).catch(() => undefined);
    if (files && hosted.hasNotice && path === MANUAL_FILES.notice)
      return (await import('../site/notice-page.tsx')).noticePage(
        app.template,
        catalog,
        hosted,
        files.manual,
      );
    const piece = files && hosted.isServedByName && (await pieceAt(files.manual, path, query.get('name')));
    if (piece) return piece;
    const isInfo = path.startsWith(MANUAL_FILES.info);
    return isInfo ? files?.infoFiles.get(path.slice(MANUAL_FILES.info.length)) : files?.imageFiles.get(path);
  }

  private filesOf(input: Input): Promise<SiteFiles> {
    const reading = this.siteFiles.get(input) ?? readSiteFiles(input);
    keepRecent(this.siteFiles, input, reading, MOST_OPEN);
    reading.catch(() => this.siteFiles.delete(input));
    return reading;
  }
}

export function send(
  response: ServerResponse,
  status: number,
  body: string | Uint8Array,
  type = 'text/plain; charset=utf-8',
): void {
  response.writeHead(status, {
    'content-type': type,
    'content-length': Buffer.byteLength(body),
    'cache-control': 'no-cache',
    'x-content-type-options': 'nosniff',
  });
  response.end(body);
}
