import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { englishWords } from './src/vite/english-words.ts';
import { licenceNotices } from './src/vite/licence-notices.ts';
import { OLDEST_BROWSERS } from './src/vite/oldest-browsers.ts';
import { publicManuals } from './src/vite/public-manuals.ts';
import { contentSecurityPolicy } from './src/vite/security-policy.ts';

// The package has no dependencies: each build holds what it uses, and lists their licences.
const notices = licenceNotices({
  client: '_infolio/licenses.html',
  node: 'THIRD-PARTY-LICENSES.md',
  browser: 'THIRD-PARTY-LICENSES.md',
});
const production = { 'process.env.NODE_ENV': '"production"' };

export default defineConfig(({ command }) => ({
  base: './',
  plugins: [react(), contentSecurityPolicy(), englishWords(), notices.plugin, publicManuals()],
  test: {
    include: ['test/**/*.test.{ts,tsx}'],
    globalSetup: 'test/support/scratch.js',
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: '100%',
    // No test measures time. These only end one that hangs, so they leave room for a busy machine.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 30_000 } },
  },
  build: { target: OLDEST_BROWSERS },
  optimizeDeps: { entries: ['index.html', 'src/app/**/*.worker.ts'] },
  worker: { format: 'es', plugins: () => [englishWords(), notices.workerPlugin] },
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
          copyPublicDir: false,
          outDir: 'dist/node',
          rolldownOptions: {
            input: {
              cli: 'src/cli/main.ts',
              index: 'src/api/node.ts',
              'compile-thread': 'src/cli/build/compile-thread.ts',
              'index-thread': 'src/cli/build/index-thread.ts',
            },
            output: { chunkFileNames: '[name]-[hash].js' },
          },
        },
      },
      browser: {
        consumer: 'client',
        define: production,
        build: {
          copyPublicDir: false,
          outDir: 'dist/browser',
          lib: { entry: { index: 'src/api/browser.ts' }, formats: ['es'] },
        },
      },
    }),
  },
}));
