import AxeBuilder from '@axe-core/playwright';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSite, infolio, PNG, writeFolder } from '../support/files.js';
import { makeInfo } from '../support/info.js';
import { pottery, potteryFiles } from '../support/pottery.js';
import { expect, expectImage, test } from './fixtures.ts';

const NOTICE = 'Copyright © 2001 The Kiln Club.';
const LICENSED = {
  'pottery.info': pottery().replace('This is pottery.info.', `This is pottery.info.\n\n${NOTICE}`),
  'figures/kiln.png': PNG,
};
const title = (page) => page.getByRole('heading', { level: 1 });

test.describe('the single file', () => {
  function write() {
    const folder = writeFolder();
    const file = join(folder, 'pottery.html');
    expect(infolio(['build', writeFolder(LICENSED), '--single-file', '-o', file]).status).toBe(0);
    expect(readdirSync(folder)).toEqual(['pottery.html']);
    return pathToFileURL(file).href;
  }

  test('reads from disk, with its contents, styles and images, and asks for nothing else', async ({
    page,
  }) => {
    const url = write();
    const requests = [];
    page.on('request', (request) => request.url().startsWith('data:') || requests.push(request.url()));
    await page.goto(url);
    const contents = page.getByRole('navigation', { name: 'Contents' });
    await expect(contents).toHaveCSS('position', 'sticky');
    await contents.getByRole('link', { name: 'Glaze' }).click();
    await expect(page.getByRole('heading', { name: '2 Glaze' })).toBeInViewport();
    await expectImage(page, 'A kiln');
    await page.getByRole('link', { name: 'the last cone' }).click();
    await expect(page.getByText('Cone ten is the hottest')).toBeInViewport();
    await contents.getByRole('link', { name: 'Copying notice' }).click();
    await expect(page.getByText(NOTICE)).toBeInViewport();
    expect(requests).toEqual([url]);

    const { ids, targets } = await page.evaluate(() => ({
      ids: [...document.querySelectorAll('[id]')].map(({ id }) => id),
      targets: [...document.querySelectorAll('a[href^="#"]')].map(({ hash }) => hash.slice(1)),
    }));
    expect(new Set(ids).size).toBe(ids.length);
    expect(targets.filter((id) => !ids.includes(id))).toEqual([]);
    expect((await new AxeBuilder({ page }).withTags(['wcag2a', 'wcag2aa']).analyze()).violations).toEqual([]);
  });

  test('has its contents first on paper and on a phone', async ({ page }) => {
    await page.goto(write());
    const contents = page.getByRole('navigation', { name: 'Contents' });
    await page.emulateMedia({ media: 'print' });
    await expect(contents.getByRole('link', { name: 'Drying' })).toBeVisible();
    await expect(page.locator('#Glaze')).toHaveCSS('break-before', 'page');
    await page.emulateMedia({ media: 'screen' });
    await page.setViewportSize({ width: 360, height: 640 });
    await expect(contents).toBeInViewport();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
  });
});

test('a forwarding page keeps the fragment', async ({ page }) => {
  const text = `${'A line.\n\n'.repeat(100)}@anchor{end}The end.`;
  const { site } = buildSite({ 'm.info': makeInfo([{ name: 'Top' }, { name: 'Größe', text }]) });
  await page.goto(`${pathToFileURL(join(site, 'm/Grosse.html'))}#end`);
  await expect(page.getByText('The end.')).toBeInViewport();
});

test('a page stays when the app cannot be loaded', async ({ page, start }) => {
  const host = await start.files(buildSite(LICENSED).site, { cleanUrls: true, trailingSlash: false });
  host.intercept = ({ url }, response) => url.endsWith('.js') && response.writeHead(503).end();
  await page.goto(`${host.url}pottery/index.html#SEC_Contents`);
  await page
    .getByRole('navigation', { name: 'Table of contents' })
    .getByRole('link', { name: 'Glaze' })
    .click();
  await expectImage(page, 'A kiln');
  await expect(page.getByRole('banner')).toHaveCSS('position', 'sticky');
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  for (const [name, options] of Object.entries({
    'a plain host': {},
    'a host that drops .html': { cleanUrls: true },
    'a host that drops the last slash too, at its root': { cleanUrls: true, trailingSlash: false, base: '/' },
  })) {
    test(`the pages work on ${name}`, async ({ page, start }) => {
      const { url } = await start.files(buildSite(potteryFiles()).site, options);
      await page.goto(`${url}index.html`);
      await page.getByRole('link', { name: 'pottery', exact: true }).click();
      await expect(page.getByRole('banner')).toHaveCSS('position', 'sticky');
      await page
        .getByRole('navigation', { name: 'Contents', exact: true })
        .getByRole('link', { name: 'Glaze' })
        .click();
      await expectImage(page, 'A kiln');
    });
  }

  test("texi2any's links land in a flat site, and each page leads to the copying notice", async ({
    page,
    start,
  }) => {
    const { url } = await start.files(buildSite(LICENSED, { args: ['.', '--flat'] }).site);
    await page.goto(`${url}Firing.html#index-cone-1`);
    await expect(page.getByText('Cone ten is the hottest')).toBeInViewport();
    await page.goto(`${url}index.html#toc-Drying-1`);
    await expect(page.locator(':target')).toHaveText('1.2 Drying');
    await page.getByRole('link', { name: 'Copying notice' }).click();
    await expect(page.getByRole('main')).toContainText(NOTICE);
    await page.getByRole('link', { name: 'Pottery' }).click();
    await expect(title(page)).toContainText('Pottery');
  });

  test('the version switcher keeps the node', async ({ page, start }) => {
    const root = writeFolder();
    const versions = ['1', '2'].map((label) => ({ label: `Version ${label}`, url: `../${label}/` }));
    for (const [folder, edition] of Object.entries({ 1: 'first', 2: 'second' })) {
      const config = JSON.stringify({ versions, version: `Version ${folder}` });
      buildSite(
        { ...potteryFiles({ edition }), 'infolio.config.json': config },
        { site: join(root, folder) },
      );
    }
    await page.goto(`${(await start.files(root)).url}2/pottery/Glaze.html`);
    await page.locator('summary', { hasText: 'Version 2' }).click();
    await page.getByRole('link', { name: 'Version 1' }).click();
    await expect(page.getByRole('main')).toContainText('The first kiln');
  });
});
