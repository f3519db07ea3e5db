import { defineConfig } from '@playwright/test';
import { launchOptions } from './support/browsers.js';

export default defineConfig({
  testDir: 'browser',
  outputDir: '../test-results',
  globalSetup: './support/scratch.js',
  forbidOnly: true,
  workers: 2,
  // No test measures time. These only end one that hangs, so they leave room for a busy machine.
  timeout: 300_000,
  expect: { timeout: 45_000 },
  reporter: 'list',
  use: { launchOptions: launchOptions(), viewport: { width: 1280, height: 720 } },
});
