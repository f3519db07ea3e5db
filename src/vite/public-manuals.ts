import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import type { Plugin } from 'vite';
import type * as Serving from '../cli/serve/dev-server.ts';

/** `npm run dev` serves the manuals in public/ and this machine's. `npm run build` lists the former in dist/app. */
export function publicManuals(): Plugin {
  return {
    name: 'public-manuals',
    async configureServer(server) {
      if (process.env.VITEST) return;
      const { root, publicDir } = server.config;
      const { devMiddleware } = (await server.ssrLoadModule(
        '/src/cli/serve/dev-server.ts',
      )) as typeof Serving;
      server.middlewares.use(devMiddleware(publicDir, readFileSync(join(root, 'index.html'), 'utf8')));
    },
    buildApp: {
      order: 'post',
      handler: async ({ config: { root, publicDir } }) => addManuals(publicDir, resolve(root, 'dist')),
    },
  };
}

/** Builds a site with the command in `dist`, and gives the app there what it lacks of that. Its own page stays bare. */
export function addManuals(publicFolder: string, dist: string): void {
  if (readdirSync(publicFolder).every((name) => name === '_infolio')) return;
  const site = mkdtempSync(join(tmpdir(), 'infolio-'));
  try {
    // From the empty folder, so that no configuration applies. It says itself what it could not read.
    const args = [join(dist, 'node/cli.js'), 'build', publicFolder, '-o', site];
    spawnSync(process.execPath, args, { cwd: site, stdio: 'inherit' });
    const isWanted = (path: string): boolean => basename(path) !== 'written.json';
    cpSync(site, join(dist, 'app'), { recursive: true, force: false, filter: isWanted });
  } finally {
    rmSync(site, { recursive: true, force: true });
  }
}
