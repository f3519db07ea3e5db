import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFile, stat } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const CLI = fileURLToPath(new URL('../../dist/node/cli.js', import.meta.url));

/** Runs `infolio serve` on a free port. */
export async function serve(args, { command = [process.execPath, CLI], env } = {}) {
  const child = spawn(command[0], [...command.slice(1), 'serve', ...args, '--port', '0'], {
    env: { ...process.env, ...env },
  });
  process.once('exit', () => child.kill());
  let errors = '';
  child.stderr.on('data', (chunk) => (errors += chunk));
  const printed = await new Promise((resolve, reject) => {
    child.stdout.once('data', (chunk) => resolve(String(chunk)));
    child.once('exit', () => reject(new Error(`infolio serve ended: ${errors}`)));
  });
  return { printed, url: /http:\/\/[^/]+\//.exec(printed)[0], stop: () => child.kill() };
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
 * A file server with no rewrite rules, below a sub-path. `requests` lists what was asked for,
 * and `intercept` may be set to answer in its place.
 */
export async function serveFiles(folder, { base = '/some/where/', headers = {} } = {}) {
  const host = { requests: [], intercept: undefined };
  const server = createServer(async (request, response) => {
    const { pathname, search } = new URL(request.url, 'http://localhost');
    host.requests.push(pathname);
    if (await host.intercept?.(request, response)) return;
    const path = join(folder, decodeURIComponent(pathname.slice(base.length)));
    const isFolder = (await stat(path).catch(() => undefined))?.isDirectory();
    if (isFolder && !pathname.endsWith('/'))
      return response.writeHead(301, { location: `${pathname}/${search}` }).end();
    const file = isFolder ? join(path, 'index.html') : path;
    const bytes = pathname.startsWith(base) ? await readFile(file).catch(() => undefined) : undefined;
    if (!bytes) return response.writeHead(404, headers).end();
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
