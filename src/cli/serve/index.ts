import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import open from 'open';
import { parseInfoUri } from '../../address/info-uri.ts';
import { formatAddress } from '../../address/site-address.ts';
import { messageOf } from '../../format/errors.ts';
import { appFolder, GUIDE_PATH, readAppFile } from '../app-files.ts';
import { type Flags, readSettings, type Settings } from '../config/settings.ts';
import { noManualsIn } from '../discovery.ts';
import { count, fail, relay, warn } from '../report.ts';
import { ConversionError } from '../texinfo/messages.ts';
import { infoFolders } from './info-path.ts';
import { LiveSite } from './live-site.ts';
import { createAppServer } from './server.ts';

export interface ServeFlags extends Flags {
  host: string;
  port?: number;
  open?: string | true;
}

/** Browser storage is per origin, so changing this port would hide readers' manuals and bookmarks. */
const USUAL_PORT = 4636;
const PORTS_TO_TRY = 20;

export async function serve(given: string[], flags: ServeFlags): Promise<void> {
  const uri = typeof flags.open === 'string' ? parseInfoUri(flags.open) : undefined;
  // `--open manual.info` is the flag followed by a file.
  const inputs = typeof flags.open === 'string' && !uri ? [flags.open, ...given] : given;
  const guide = join(appFolder(), GUIDE_PATH);
  const settings = async (): Promise<Settings> => {
    const read = await readSettings(inputs, flags);
    return read.inputs.length > 0 ? read : { ...read, inputs: [guide, ...infoFolders()] };
  };
  const site = new LiveSite(readAppFile('index.html').toString(), guide, settings);
  const { manuals, problems, skipped } = (await site.current()).findings;
  skipped.forEach(warn);
  // Source with errors is served anyway, so that its author can fix it and see the result.
  if (manuals.length === 0 && !problems.some((problem) => problem instanceof ConversionError))
    return (problems.length > 0 ? problems : [noManualsIn((await settings()).inputs)]).forEach(fail);
  problems.forEach(warn);
  for (const { input } of manuals) relay(input.texinfo?.messages);

  const { address, port } = await listen(createAppServer(site), flags);
  const host = /^(0\.0\.0\.0|::)$/.test(address)
    ? 'localhost'
    : address.includes(':')
      ? `[${address}]`
      : address;
  const url = `http://${host}:${port}/${uri ? formatAddress({ via: 'uri', ...uri }) : ''}`;
  console.log(`Serving ${count(manuals.length, 'manual')} at ${url}`);
  if (flags.open) await openBrowser(url);
}

async function listen(server: Server, { host, port }: ServeFlags): Promise<AddressInfo> {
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
