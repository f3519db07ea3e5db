import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { infolio, PNG, writeFolder } from '../support/files.js';
import { image, makeInfo } from '../support/info.js';
import { potteryFiles, WHEEL } from '../support/pottery.js';
import {
  expect,
  expectImage,
  expectMarked,
  expectTitle,
  link,
  main,
  test,
  useTool,
  visit,
} from './fixtures.ts';

/** Enough for the manual to be cut into pieces. */
const filler = 120;

function build(files, { folder = writeFolder(), args = [] } = {}) {
  expect(infolio(['build', writeFolder(files), '-o', folder, ...args]).status).toBe(0);
  return folder;
}

async function keepOffline(page) {
  await useTool(page, 'Keep offline');
  await page.getByText(/is now available offline/).waitFor();
}

test('deep links load in pieces, never show Top first, and survive a reload', async ({ page, start }) => {
  const host = await start.files(build(potteryFiles({ filler })));
  await page.addInitScript(() => {
    window.seen = new Set();
    const look = () => {
      for (const heading of document.querySelectorAll('h1'))
        if (heading.checkVisibility()) window.seen.add(heading.textContent);
      requestAnimationFrame(look);
    };
    look();
  });
  const addresses = [
    'pottery/#cone%20ten',
    'pottery#CONE_TEN',
    'pottery/?line=806#Firing',
    '?info:pottery#cone%20ten',
    'pottery/Firing.html#cone-ten',
    'pottery/cone-ten.html',
  ];
  for (const address of addresses) {
    await page.goto('about:blank');
    await page.goto(host.url + address);
    await expectMarked(page, 'Cone ten');
    expect(await page.evaluate(() => [...window.seen].filter((title) => title !== '3 Firing'))).toEqual([]);
    await page.reload();
    await expectMarked(page, 'Cone ten');
  }
  expect(new Set(host.requests.filter((path) => path.includes('/nodes-'))).size).toBeLessThan(3);
});

test('a pre-rendered page becomes the app, with images, links in both views, and search', async ({
  page,
  start,
}) => {
  const host = await start.files(build(potteryFiles({ filler })));
  await visit(page, `${host.url}pottery/Glaze.html`);
  await expect(page).toHaveURL(`${host.url}pottery/Glaze.html`);
  await expectImage(page, 'A kiln');
  await page.keyboard.press('p');
  await expect(main(page).locator('.broken-link')).toHaveText('Nowhere');
  await useTool(page, 'Original text');
  await expect(main(page).locator('pre .broken-link')).toHaveText('*Note Nowhere::');
  await page.keyboard.type('sknead\n');
  await expectMarked(page, 'Knead');
});

test('a site with one manual opens on it, also without pages', async ({ page, start }) => {
  for (const args of [[], ['--no-pages']]) {
    const host = await start.files(build({ 'wheel.info': WHEEL }, { args }));
    await visit(page, host.url);
    await link(page, 'Pedal').click();
    await page.reload();
    await expectTitle(page, 'Pedal');
    await page.keyboard.press('d');
    await expectTitle(page, 'Manuals');
  }
});

test("with --url, a host's 404 page finds a node whose file had to be renamed", async ({ page, start }) => {
  const folder = writeFolder();
  const host = await start.files(folder);
  build(potteryFiles(), { folder, args: ['--url', host.url] });
  host.intercept = ({ url }, response) =>
    url.endsWith('/Index.html') &&
    response.writeHead(404, { 'content-type': 'text/html' }).end(readFileSync(join(folder, '404.html')));
  await page.goto(`${host.url}pottery/Index.html#Index`);
  await expectTitle(page, 'Index');
});

async function readStatically(page, url) {
  await page.goto(url);
  await page.getByRole('link', { name: 'pottery', exact: true }).click();
  await page.getByRole('main').getByRole('link', { name: 'Glaze' }).click();
  await expectImage(page, 'A kiln');
  await expect(page.getByRole('banner')).toHaveCSS('position', 'sticky');
  await page.getByRole('link', { name: 'Prev', exact: true }).click();
  await page.getByRole('link', { name: 'the last cone' }).click();
  await expect(page.getByText('Cone ten is the hottest')).toBeInViewport();
}

test('the pages work from file://', async ({ page }) => {
  await readStatically(page, pathToFileURL(join(build(potteryFiles()), 'index.html')).href);
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('the pages work', async ({ page, start }) =>
    readStatically(page, (await start.files(build(potteryFiles()))).url));

  test('a formula sits on the baseline under the security policy', async ({ page, start }) => {
    const text = `So ${image('src="a.png" dpi=96 depth=5 text="x"')}.`;
    await page.goto(
      (await start.files(build({ 'm.info': makeInfo([{ name: 'Top', text }]), 'a.png': PNG }))).url,
    );
    await expect(page.getByRole('img', { name: 'x' })).toHaveCSS('vertical-align', '-5px');
  });
});

test('an open tab moves whole to a new deployment', async ({ page, start }) => {
  const folder = build(potteryFiles({ filler }));
  await visit(page, `${(await start.files(folder)).url}pottery/`);
  await expect(main(page)).toContainText('first edition');
  build(potteryFiles({ filler, edition: 'second' }), { folder });
  await page.evaluate(() => (location.hash = 'Filler 100'));
  await expect(main(page)).toContainText('The second filler');
  await page.goBack();
  await expect(main(page)).toContainText('second edition');
});

test('a kept manual works offline, images and search included, and follows a redeployment', async ({
  page,
  start,
}) => {
  const folder = build(potteryFiles({ filler }));
  const host = await start.files(folder);
  const setOffline = (isOffline) => (host.intercept = (request) => isOffline && request.socket.destroy());
  const cacheNames = () => page.evaluate(() => caches.keys());

  await visit(page, `${host.url}pottery/`);
  await keepOffline(page);
  setOffline(true);
  await visit(page, `${host.url}pottery/Glaze.html`);
  await expectImage(page, 'A kiln');
  await page.keyboard.type('sknead\n');
  await expectMarked(page, 'Knead');

  const [firstCache] = await cacheNames();
  setOffline(false);
  build(potteryFiles({ filler, edition: 'second' }), { folder });
  await visit(page, `${host.url}pottery/`);
  await expect(main(page)).toContainText('second edition');
  await expect.poll(cacheNames).not.toContain(firstCache);
  setOffline(true);
  await visit(page, `${host.url}?info:pottery#Glaze`);
  await expect(main(page)).toContainText('The second kiln');
});

test('the site has a manifest that makes it installable', async ({ page, start }) => {
  const host = await start.files(build(potteryFiles(), { args: ['--title', 'Crafts'] }));
  await visit(page, `${host.url}pottery/Glaze.html`);
  const { errors, manifest } = await (await page.context().newCDPSession(page)).send('Page.getAppManifest');
  expect(errors).toEqual([]);
  expect(manifest).toMatchObject({ name: 'Crafts', startUrl: host.url, scope: host.url, icons: [{}, {}] });
});

test('the library works in a browser', async ({ page, start }) => {
  const host = await start.files('dist/browser');
  host.intercept = ({ url }, response) =>
    !url.endsWith('.js') &&
    response.writeHead(200, { 'content-type': 'text/html' }).end(url.endsWith('.info') ? WHEEL : '');
  await page.goto(host.url);
  expect(
    await page.evaluate(async () =>
      (await (await import('./index.js')).openManual('wheel.info')).html('Pedal'),
    ),
  ).toContain('Press gently');
});

for (const [how, answer] of [
  ['hangs', () => true],
  ['answers 503', (_, response) => response.writeHead(503).end()],
]) {
  test(`a kept manual loads when the host ${how}`, async ({ page, start }) => {
    const host = await start.files(build(potteryFiles()));
    await visit(page, `${host.url}pottery/`);
    await keepOffline(page);
    host.intercept = answer;
    await visit(page, `${host.url}pottery/Glaze.html`);
    await expectTitle(page, '2 Glaze');
  });
}

const LICENSED = { 'wheel.info': WHEEL.replace(/^This is .*/, '$&\n\nCopyright © 2001 The Kiln Club.') };
const keptUrls = (page) =>
  page.evaluate(async () => {
    const kept = await Promise.all(
      (await caches.keys()).map(async (name) => (await caches.open(name)).keys()),
    );
    return kept.flat().map(({ url }) => url);
  });

test('the copying notice of a kept manual opens on a host that redirects, also offline', async ({
  page,
  start,
}) => {
  const host = await start.files(build(LICENSED), { cleanUrls: true });
  await visit(page, `${host.url}wheel/`);
  await keepOffline(page);
  for (const isOffline of [false, true]) {
    host.intercept = (request) => isOffline && request.socket.destroy();
    await visit(page, `${host.url}wheel/`);
    await page.getByRole('link', { name: 'Copying notice' }).click();
    await expect(page.getByRole('main')).toContainText('Kiln Club');
  }
});

test('the copy is updated although the catalog is slower than the page waits for', async ({
  page,
  start,
}) => {
  const folder = build(potteryFiles());
  const host = await start.files(folder);
  await visit(page, `${host.url}pottery/`);
  await keepOffline(page);
  const [first] = await page.evaluate(() => caches.keys());
  build(potteryFiles({ edition: 'second' }), { folder });
  let release;
  const released = new Promise<void>((resolve) => (release = resolve));
  host.intercept = ({ url }) => url.includes('catalog') && released;
  await visit(page, `${host.url}pottery/`);
  release();
  await expect.poll(() => page.evaluate(() => caches.keys())).not.toContain(first);
  host.intercept = (request) => request.socket.destroy();
  await visit(page, `${host.url}pottery/`);
  await expect(main(page)).toContainText('second edition');
});

test('a copy that hits the quota says so, and leaves nothing behind', async ({ page, start }) => {
  await page.addInitScript(() => {
    const { put } = Cache.prototype;
    let room = 10;
    Cache.prototype.put = async function (...args) {
      if (room-- <= 0) throw new DOMException('Full on purpose.', 'QuotaExceededError');
      return put.apply(this, args);
    };
  });
  await visit(page, `${(await start.files(build(potteryFiles()))).url}pottery/`);
  await useTool(page, 'Keep offline');
  await expect(page.getByRole('alert')).toContainText('storage is full');
  expect(await keptUrls(page)).toEqual([]);
});
