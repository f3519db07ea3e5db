import type { IncomingMessage, ServerResponse } from 'node:http';
import { decodePart } from '../../address/percent.ts';
import { keepRecent } from '../../format/cache.ts';
import { CATALOG_PATH, MANUALS_FOLDER, NOTICE_FILE, SITE_INDEX_NAME } from '../../library/hosted/catalog.ts';
import { compiledName, KEYS } from '../../library/hosted/compiled.ts';
import { BRANDING_FOLDER } from '../site/branding.ts';
import { mediaTypeOfFile } from '../site/media-types.ts';
import type { LiveSite } from './live-site.ts';
import { ServedIndices } from './served-index.ts';
import { type ServedManual, serveManual } from './served-manual.ts';

/** This many recently used manuals stay in memory. */
const MOST_OPEN = 4;

/** Serves the catalog and the compiled files. Paths are looked up in maps, so none can reach the file system. */
export class ManualsHandler {
  private readonly site: LiveSite;
  /** By name, so that a new version replaces the old. */
  private readonly opened = new Map<string, { version: string; served: Promise<ServedManual> }>();
  private readonly indices = new ServedIndices();

  constructor(site: LiveSite) {
    this.site = site;
  }

  /** Returns whether it handled the request. */
  async handle(request: IncomingMessage, response: ServerResponse): Promise<boolean> {
    const path = decodePart(request.url!.slice(1).split('?')[0]);
    const [only = ''] = /\?only=\d+$/.exec(request.url!) ?? [];
    const [name, ...rest] = path.replace(MANUALS_FOLDER, '').split('/');
    const { app } = await this.site.current();
    let content: string | Uint8Array | undefined;
    if (path === CATALOG_PATH) content = JSON.stringify((await this.site.refresh()).catalog);
    else if (path.startsWith(BRANDING_FOLDER)) content = app.files.get(path);
    else if (path.startsWith(MANUALS_FOLDER)) content = await this.file(name, rest.join('/'), only);
    else if (path === `${name}/${NOTICE_FILE}`) content = await this.notice(name);
    else return false;
    if (content) send(response, 200, content, mediaTypeOfFile(path) ?? 'application/octet-stream');
    else send(response, 404, 'Not found\n');
    return true;
  }

  async open(name: string): Promise<ServedManual | undefined> {
    const { input, version } = (await this.site.current()).manuals.get(name) ?? {};
    if (!input || !version) return undefined;
    const known = this.opened.get(name);
    const entry = known?.version === version ? known : { version, served: serveManual(input, version) };
    keepRecent(this.opened, name, entry, MOST_OPEN);
    return entry.served;
  }

  private async file(name: string, file: string, only: string): Promise<Uint8Array | undefined> {
    const [, asked = ''] = file.split('.');
    if (file !== compiledName(KEYS.search, asked)) return (await this.open(name))?.file(file + only);
    // A cached index is answered without opening its manual.
    const { catalog, manuals } = await this.site.current();
    const manual = manuals.get(name);
    if (manual) return this.indices.ofManual(manual, asked);
    if (name !== SITE_INDEX_NAME || !catalog.searchIndex) return undefined;
    const searched = [...manuals.values()].filter(({ hosted }) => !hosted.isCopy);
    return this.indices.ofSite(searched, catalog.searchIndex, asked);
  }

  private async notice(name: string): Promise<string | undefined> {
    const { app, catalog, manuals } = await this.site.current();
    const hosted = manuals.get(name)?.hosted;
    const manual = hosted?.hasNotice ? (await this.open(name))?.manual : undefined;
    return (
      manual && (await import('../site/notice-page.tsx')).noticePage(app.template, catalog, hosted!, manual)
    );
  }
}

export function send(
  response: ServerResponse,
  status: number,
  body: string | Uint8Array,
  type = 'text/plain; charset=utf-8',
  caching = 'no-cache',
): void {
  response.writeHead(status, {
    'content-type': type,
    'content-length': Buffer.byteLength(body),
    'cache-control': caching,
    'x-content-type-options': 'nosniff',
  });
  response.end(body);
}
