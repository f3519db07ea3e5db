import react from '@vitejs/plugin-react';
import { createHash } from 'node:crypto';
import type { Plugin } from 'vite';
import { defineConfig } from 'vitest/config';
import type * as Serving from './src/cli/serve/dev-server.ts';

/** Only the library's worker fetches from other hosts, and a page's policy does not bind it. */
function contentSecurityPolicy(): Plugin {
  return {
    name: 'content-security-policy',
    apply: 'build',
    transformIndexHtml: {
      order: 'post',
      handler(html) {
        const script = /<script>(.*?)<\/script>/s.exec(html)![1];
        const policy = [
          "default-src 'none'",
          `script-src 'self' 'sha256-${createHash('sha256').update(script).digest('base64')}'`,
          "style-src 'self'",
          "img-src 'self' blob: data:",
          "connect-src 'self'",
          "worker-src 'self'",
          "manifest-src 'self'",
          "base-uri 'none'",
          "form-action 'none'",
        ];
        return (
          html
            .replace(
              /<meta charset[^>]*>/,
              `$&\n    <meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}" />`,
            )
            // A style sheet that asks for CORS does not load from file://.
            .replace('rel="stylesheet" crossorigin', 'rel="stylesheet"')
        );
      },
    },
  };
}

/** Gives `npm run dev` the manuals that `infolio serve` would. */
function devManuals(): Plugin {
  return {
    name: 'dev-manuals',
    async configureServer(server) {
      if (process.env.VITEST) return;
      const { devMiddleware } = (await server.ssrLoadModule(
        '/src/cli/serve/dev-server.ts',
      )) as typeof Serving;
      server.middlewares.use(devMiddleware(server.config.publicDir));
    },
  };
}

// The package has no dependencies: each build holds what it uses, and lists their licences.
const bundled = { copyPublicDir: false, license: { fileName: 'THIRD-PARTY-LICENSES.md' } };
const production = { 'process.env.NODE_ENV': '"production"' };

export default defineConfig(({ command }) => ({
  base: './',
  plugins: [react(), contentSecurityPolicy(), devManuals()],
  test: {
    include: ['test/**/*.test.{ts,tsx}'],
    globalSetup: 'test/support/scratch.js',
    // No test measures time. These only end one that hangs, so they leave room for a busy machine.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 30_000 } },
  },
  optimizeDeps: { entries: ['index.html', 'src/app/**/*.worker.ts'] },
  worker: { format: 'es' },
  builder: {
    async buildApp(builder) {
      for (const name of ['client', 'node', 'browser']) await builder.build(builder.environments[name]);
    },
  },
  environments: {
    client: {
      build: {
        outDir: 'dist/app',
        assetsDir: '_infolio/app',
        modulePreload: { polyfill: false },
        license: { fileName: '_infolio/third-party-licenses.md' },
        rolldownOptions: {
          input: { app: 'index.html', 'infolio-sw': 'src/app/offline/service-worker.ts' },
          // A service worker only controls its own folder, under a name that never changes.
          output: {
            entryFileNames: ({ name }) => (name === 'app' ? '_infolio/app/[name]-[hash].js' : '[name].js'),
          },
        },
      },
    },
    ...(command === 'build' && {
      node: {
        consumer: 'server',
        define: production,
        resolve: { noExternal: true },
        build: {
          ...bundled,
          outDir: 'dist/node',
          rolldownOptions: {
            input: { cli: 'src/cli/main.ts', index: 'src/api/node.ts' },
            output: { chunkFileNames: '[name]-[hash].js' },
          },
        },
      },
      browser: {
        consumer: 'client',
        define: production,
        build: {
          ...bundled,
          outDir: 'dist/browser',
          lib: { entry: { index: 'src/api/browser.ts' }, formats: ['es'] },
        },
      },
    }),
  },
}));
