import { test as base, expect } from '@playwright/test';
import { writeFolder } from '../support/files.js';
import { potteryFiles } from '../support/pottery.js';
import { serve, serveFiles } from '../support/servers.js';

export { expect };

export const test = base.extend({
  /** The address of `infolio serve` with the pottery manuals. */
  site: [
    async ({}, provide) => {
      const server = await serve([writeFolder(potteryFiles())]);
      await provide(server.url);
      server.stop();
    },
    { scope: 'worker' },
  ],

  /** Starts servers that stop with the test. */
  start: async ({}, provide) => {
    const servers = [];
    const keep = (server) => servers[servers.push(server) - 1];
    await provide({
      serve: async (...args) => keep(await serve(...args)),
      files: async (...args) => keep(await serveFiles(...args)),
    });
    for (const server of servers) server.stop();
  },

  /** Every test also fails on an error in the app, caught or not, or a breach of the security policy. */
  page: async ({ page }, provide) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on(
      'console',
      (message) =>
        /Content Security Policy|React Router caught/.test(message.text()) && errors.push(message.text()),
    );
    await provide(page);
    expect(errors.filter((message) => !message.includes('on purpose'))).toEqual([]);
  },
});

export const main = (page) => page.locator('#app main');
export const link = (page, name) => main(page).getByRole('link', { name, exact: true });
export const expectTitle = (page, title) => expect(main(page).locator('h1')).toHaveText(title);

export async function expectMarked(page, text) {
  await expect(main(page).locator('mark').first()).toContainText(text);
  await expect(main(page).locator('mark').first()).toBeInViewport();
}

export async function expectImage(page, name) {
  await expect
    .poll(() => page.getByRole('img', { name }).evaluate((image) => image.naturalWidth))
    .toBeGreaterThan(0);
}

export async function visit(page, url) {
  await page.goto(url);
  await main(page).locator('h1').waitFor();
}

export function pick(page, files) {
  const payloads = Object.entries(files).map(([name, content]) => ({
    name,
    mimeType: '',
    buffer: Buffer.from(content),
  }));
  return page.locator('input[type=file]').first().setInputFiles(payloads);
}

/** Chooses a page tool that is folded into the menu. */
export async function useTool(page, name) {
  await page.getByRole('button', { name: 'More' }).click();
  await page.locator('.dropdown-list').getByText(name).click();
}
