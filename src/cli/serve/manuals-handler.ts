import type { IncomingMessage, ServerResponse } from 'node:http';
import { basename, dirname, extname, normalize } from 'node:path';
import { decodePart } from '../../address/percent.ts';
import { diskSource } from '../../api/disk-source.ts';
import {
  type Catalog,
  CATALOG_FORMAT,
  CATALOG_PATH,
  DATA_FOLDER,
  type HostedManual,
  MANUAL_FILES,
} from '../../library/hosted/catalog.ts';
import { GUIDE_PATH } from '../app-files.ts';
import { Discovery, type Findings, siteNamer } from '../discovery.ts';
import { folderOnSite, type SiteFiles, readSiteFiles } from '../site-files.ts';
import { shortHash } from '../shell.ts';

const MEDIA_TYPES = new Map([
  ['.png', 'image/png'],
  ['.jpg', 'image/jpeg'],
  ['.gif', 'image/gif'],
  ['.webp', 'image/webp'],
  ['.avif', 'image/avif'],
]);
/** Long enough for the burst of requests that one page makes. */
const FILES_KEPT_MS = 3000;

/** Answers for the catalog and the manuals' files. Paths are looked up in maps, and never joined to a folder. */
export class ManualsHandler {
  private readonly inputs: string[];
  private readonly app: string;
  private readonly discovery = new Discovery();
  private readonly siteFiles = new Map<string, Promise<SiteFiles>>();
  private served = new Map<string, { file: string; manual: HostedManual }>();

  constructor(inputs: string[], app: string) {
    this.inputs = inputs;
    this.app = app;
  }

  /** Looks at the files again, so that a rebuilt manual is picked up. */
  async scan(): Promise<Findings> {
    const findings = await this.discovery.find(this.inputs);
    const nameOf = siteNamer();
    this.served = new Map(
      findings.manuals.map(({ file, path, stamp, summary }) => {
        const name = nameOf(summary.name);
        const folder = folderOnSite(name, shortHash(file, stamp));
        return [folder, { file, manual: { ...summary, name, path, folder, main: basename(file) } }];
      }),
    );
    return findings;
  }

  has(name: string): boolean {
    return [...this.served.values()].some(({ manual }) => manual.name === name);
  }

  /** Whether the request was one of ours. */
  async handle(request: IncomingMessage, response: ServerResponse): Promise<boolean> {
    const path = decodePart(request.url!.split('?')[0].slice(1));
    if (path === CATALOG_PATH) {
      send(response, 200, JSON.stringify(await this.catalog()), 'application/json');
      return true;
    }
    if (!path.startsWith(`${DATA_FOLDER}/manuals/`)) return false;
    const folder = path.split('/', 3).join('/') + '/';
    const bytes = await this.read(folder, path.slice(folder.length));
    const type = path.startsWith('images/', folder.length) ? MEDIA_TYPES.get(extname(path)) : undefined;
    if (bytes) send(response, 200, bytes, type ?? 'application/octet-stream');
    else send(response, 404, 'Not found\n');
    return true;
  }

  private async catalog(): Promise<Catalog> {
    const { manuals, dir: listed } = await this.scan();
    // The guide heads the directory, which `dir` files otherwise order.
    const guide = manuals.find(({ file }) => file.endsWith(normalize(GUIDE_PATH)));
    const dir = [...(guide?.summary.entries ?? []), ...listed];
    return {
      format: CATALOG_FORMAT,
      app: this.app,
      manuals: [...this.served.values()].map(({ manual }) => manual),
      dir,
      homes: [],
    };
  }

  private async read(folder: string, path: string): Promise<Uint8Array | undefined> {
    const served = this.served.get(folder);
    if (!served) return undefined;
    const { file, manual } = served;
    const source = diskSource(dirname(file));
    if (path === MANUAL_FILES.info + manual.main) return source.read(manual.main);

    if (!this.siteFiles.has(folder)) {
      const publishing = readSiteFiles(file, source);
      const forgetLater = (): void =>
        void setTimeout(() => this.siteFiles.delete(folder), FILES_KEPT_MS).unref();
      publishing.then(forgetLater, forgetLater);
      this.siteFiles.set(folder, publishing);
    }
    const files = await this.siteFiles.get(folder)!.catch(() => undefined);
    const isInfo = path.startsWith(MANUAL_FILES.info);
    return isInfo ? files?.infoFiles.get(path.slice(MANUAL_FILES.info.length)) : files?.imageFiles.get(path);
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
