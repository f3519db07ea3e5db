import { get } from 'node:http';
import { onTestFinished } from 'vitest';
import { downloadJson } from '../../src/library/download.ts';
import { compiledName } from '../../src/library/hosted/compiled.ts';
import { serve } from '../support/servers.js';

/** Runs `infolio serve` until the test ends. */
export async function start(args, options?) {
  const server = await serve(args, options);
  onTestFinished(() => void server.stop());
  /** Sends the path as it is, where fetch would tidy it. */
  const request = (path, headers = {}) =>
    new Promise<{ status: number; body: string }>((resolve, reject) => {
      get(server.url, { path, headers }, async (response) =>
        resolve({ status: response.statusCode, body: (await response.toArray()).join('') }),
      ).on('error', reject);
    });
  const catalog = async () => JSON.parse((await request('/_infolio/catalog.json')).body);
  /** The rows of all the first manual's files of one kind, such as `nodes` or `images`. */
  const compiled = async (kind) => {
    const { folder, manifest } = (await catalog()).manuals[0];
    const load = (name) => downloadJson(new URL(folder + name, server.url));
    const files = Object.entries((await load(manifest)).files).filter(([key]) => key.startsWith(kind));
    return (await Promise.all(files.map(([key, version]) => load(compiledName(key, version))))).flat();
  };
  return { ...server, request, catalog, compiled };
}
