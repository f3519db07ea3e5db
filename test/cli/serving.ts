import { get } from 'node:http';
import { onTestFinished } from 'vitest';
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
  return {
    ...server,
    request,
    catalog: async () => JSON.parse((await request('/_infolio/catalog.json')).body),
  };
}
