import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { GUIDE_PATH } from '../app-files.ts';
import { infoFolders } from './info-path.ts';
import { LiveSite } from './live-site.ts';
import { ManualsHandler } from './manuals-handler.ts';

type Middleware = (
  request: IncomingMessage,
  response: ServerResponse,
  next: (error?: unknown) => void,
) => void;

/** Serves the guide, the manuals in the public folder and this machine's own. */
export function devMiddleware(publicFolder: string, template: string): Middleware {
  const guide = join(publicFolder, GUIDE_PATH);
  const inputs = [guide, publicFolder, ...infoFolders()];
  const handler = new ManualsHandler(new LiveSite(template, guide, async () => ({ inputs })));
  return (request, response, next) =>
    void handler.handle(request, response).then((isHandled) => isHandled || next(), next);
}
