import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFile, stat } from 'node:fs/promises';
import { createServer } from 'node:http';
import { basename, extname, join } from 'node:path';

export const CLI = join(import.meta.dirname, '../../dist/node/cli.js');

/** Runs `infolio serve` on a free port. */
export async function serve(args, { command = [process.execPath, CLI], env, cwd } = {}) {
  const child = spawn(command[0], [...command.slice(1), 'serve', ...args, '--port', '0'], {
    env: { ...process.env, ...env },
    cwd,
  });
  const stop = () => void child.kill();
  process.once('exit', stop);
  child.once('exit', () => process.off('exit', stop));
  let errors = '';
  child.stderr.on('data', (chunk) => (errors += chunk));
  const printed = await new Promise((resolve, reject) => {
    child.stdout.once('data', (chunk) => resolve(String(chunk)));
    child.once('exit', () => reject(new Error(`infolio serve ended: ${errors}`)));
  });
  return { printed, url: /http:\/\/[^/]+\//.exec(printed)[0], stop };
}

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.json': 'application/json',
};

/**
 * A file server below a sub-path. `requests` lists what was asked for, and `intercept` may be set to answer in its place.
 * By default it has no rewrite rules. Options make it act as common hosts do:
 *
 * - `cleanUrls` redirects `a.html` to `a`, and `docs/index.html` to `docs/`, as Cloudflare Pages does.
 * - `trailingSlash: false` also redirects `docs/` to `docs`, as `npx serve` does for an index.html, and `true` `a` to `a/`.
 * - `missing: 403` is the status for an absent file, as on S3.
 */
export async function serveFiles(
  folder,
  { base = '/some/where/', headers = {}, cleanUrls = false, trailingSlash, missing = 404 } = {},
) {
  const host = { requests: [], intercept: undefined };
  const isFile = async (path) => (await stat(path).catch(() => undefined))?.isFile();

  /** The file that a path means, and the address that the host wants it asked for by. */
  async function resolve(pathname) {
    const bare = pathname.replace(/\/$/, '');
    const path = join(folder, decodeURIComponent(bare.slice(base.length)));
    const candidates = [path, join(path, 'index.html'), ...(cleanUrls ? [`${path}.html`] : [])];
    const found = await Promise.all(candidates.map(isFile));
    const file = `${bare}/`.startsWith(base) ? candidates[found.indexOf(true)] : undefined;
    if (!file) return {};
    if (!cleanUrls || extname(file) !== '.html') return { file, address: file === path ? bare : `${bare}/` };
    const clean = bare.replace(/\.html$/, '').replace(/\/index$/, '');
    const hasSlash = trailingSlash ?? basename(file) === 'index.html';
    return { file, address: hasSlash || clean === '' ? `${clean}/` : clean };
  }

  const server = createServer(async (request, response) => {
    const { pathname, search } = new URL(request.url, 'http://localhost');
    host.requests.push(pathname);
    if (await host.intercept?.(request, response)) return;
    const { file, address } = await resolve(pathname);
    if (!file) return response.writeHead(missing, headers).end();
    if (address !== pathname) return response.writeHead(301, { location: address + search }).end();
    const bytes = await readFile(file);
    response
      .writeHead(200, {
        ...headers,
        'content-length': bytes.length,
        'content-type': TYPES[extname(file)] ?? 'application/octet-stream',
      })
      .end(bytes);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const stop = () => {
    server.close();
    server.closeAllConnections();
  };
  return Object.assign(host, { url: `http://127.0.0.1:${server.address().port}${base}`, stop });
}
