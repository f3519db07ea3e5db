import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { decodePart } from '../../address/percent.ts';
import { parseAddress } from '../../address/site-address.ts';
import { DATA_FOLDER } from '../../library/hosted/catalog.ts';
import { listAppFiles, readAppFile } from '../app-files.ts';
import { warn } from '../report.ts';
import { HTML, mediaTypeOfFile } from '../site/media-types.ts';
import { fillShell } from '../site/shell.ts';
import type { LiveSite } from './live-site.ts';
import { ManualsHandler, send } from './manuals-handler.ts';

const LOOPBACK_ADDRESS = /^((::ffff:)?127\.|::1$)/;
const LOOPBACK_HOST = /^(([\w-]+\.)*localhost|127(\.\d{1,3}){3}|\[::1\])(:\d+)?$/i;

export function createAppServer(site: LiveSite): Server {
  const manuals = new ManualsHandler(site);
  const appFiles = new Set(listAppFiles());

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    // Guards against DNS rebinding: another site could point its name at loopback and read from here.
    if (
      LOOPBACK_ADDRESS.test((server.address() as AddressInfo).address) &&
      !LOOPBACK_HOST.test(request.headers.host ?? '')
    ) {
      return send(
        response,
        403,
        'This server only answers to localhost. Start it with --host to change that.\n',
      );
    }
    if (request.method !== 'GET' && request.method !== 'HEAD')
      return send(response.setHeader('allow', 'GET, HEAD'), 405, 'Method not allowed\n');
    if (await manuals.handle(request, response)) return;

    const [path] = request.url!.split('?');
    if (path.startsWith(`/${DATA_FOLDER}/`))
      return appFiles.has(path.slice(1))
        ? sendAppFile(response, path.slice(1))
        : send(response, 404, 'Not found\n');
    const [, name] = /^\/(?:([^/]+?)\/?)??(?:(?<=\/)[^/]+\.html)?$/.exec(path) ?? [path, '/'];
    const { app, catalog } = await site.current();
    const isHere =
      name === undefined ||
      catalog.manuals.some((manual) => [manual.name, manual.path].includes(decodePart(name)));
    // For a manual that is not here, the app offers to open it.
    send(response, isHere ? 200 : 404, fillShell(app.template, { root: '/' }), HTML);
    // The manual is opened while the browser loads the app.
    await manuals.open(parseAddress(request.url!.slice(1)).manual);
  }

  const server = createServer((request, response) => {
    answer(request, response).catch((error: unknown) => {
      warn(error);
      if (response.headersSent) response.destroy();
      else send(response, 500, 'The file could not be read\n');
    });
  });
  return server;
}

/** Sends a file in one write. Streaming would stall between chunks while a large manual is being opened. */
function sendAppFile(response: ServerResponse, path: string): void {
  const caching = path.startsWith(`${DATA_FOLDER}/app/`) ? 'max-age=31536000, immutable' : undefined;
  send(response, 200, readAppFile(path), mediaTypeOfFile(path), caching);
}
