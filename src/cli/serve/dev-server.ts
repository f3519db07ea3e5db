import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { GUIDE_PATH } from '../app-files.ts';
import { infoFolders } from './info-path.ts';
import { ManualsHandler } from './manuals-handler.ts';

type Middleware = (
  request: IncomingMessage,
  response: ServerResponse,
  next: (error?: unknown) => void,
) => void;

export function devMiddleware(publicFolder: string): Middleware {
  const handler = new ManualsHandler([join(publicFolder, GUIDE_PATH), ...infoFolders()], 'dev');
  return (request, response, next) =>
    void handler.handle(request, response).then((isHandled) => isHandled || next(), next);
}
