import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import open from 'open';
import { parseInfoUri } from '../../address/info-uri.ts';
import { formatAddress } from '../../address/site-address.ts';
import { messageOf } from '../../format/errors.ts';
import { appFolder, GUIDE_PATH } from '../app-files.ts';
import { noManualsIn } from '../discovery.ts';
import { count, fail, warn } from '../report.ts';
import { shortHash } from '../shell.ts';
import { infoFolders } from './info-path.ts';
import { ManualsHandler } from './manuals-handler.ts';
import { createAppServer } from './server.ts';

export interface ServeOptions {
  host: string;
  port?: number;
  open?: string | true;
}

/** The browser keeps a reader's manuals and bookmarks by port, so the default should stay the same. */
const USUAL_PORT = 4636;
const PORTS_TO_TRY = 20;

export async function serve(given: string[], options: ServeOptions): Promise<void> {
  const uri = typeof options.open === 'string' ? parseInfoUri(options.open) : undefined;
  // `--open manual.info` is the flag followed by a file.
  const inputs = typeof options.open === 'string' && !uri ? [options.open, ...given] : given;
  const folder = appFolder();
  const app = shortHash(readFileSync(join(folder, 'index.html')));
  const handler = new ManualsHandler(
    inputs.length > 0 ? inputs : [join(folder, GUIDE_PATH), ...infoFolders()],
    app,
  );
  const { manuals, problems } = await handler.scan();
  if (manuals.length === 0) return (problems.length > 0 ? problems : [noManualsIn(inputs)]).forEach(fail);
  problems.forEach(warn);

  const { address, port } = await listen(createAppServer(folder, handler), options);
  const host = /^(0\.0\.0\.0|::)$/.test(address)
    ? 'localhost'
    : address.includes(':')
      ? `[${address}]`
      : address;
  const url = `http://${host}:${port}/${uri ? formatAddress({ via: 'uri', ...uri }) : ''}`;
  console.log(`Serving ${count(manuals.length, 'manual')} at ${url}`);
  if (options.open) await openBrowser(url);
}

async function listen(server: Server, { host, port }: ServeOptions): Promise<AddressInfo> {
  for (let candidate = port ?? USUAL_PORT; ; candidate++) {
    try {
      await once(server.listen(candidate, host), 'listening');
      return server.address() as AddressInfo;
    } catch (error) {
      const isTaken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
      if (isTaken && port === undefined && candidate < USUAL_PORT + PORTS_TO_TRY) continue;
      const reason = isTaken ? 'the port is in use; choose another with --port' : messageOf(error);
      throw new Error(`cannot listen on ${host}:${candidate}: ${reason}`, { cause: error });
    }
  }
}

async function openBrowser(url: string): Promise<void> {
  const giveUp = (): void => warn('no browser could be started; open the address above yourself');
  await open(url).then((child) => child.on('error', giveUp), giveUp);
}
