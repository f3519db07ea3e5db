import { gzipSync } from 'node:zlib';
import { fixture, PNG, writeFolder } from '../support/files.js';
import { heading, image, makeInfo, splitInfo } from '../support/info.js';
import { expect, expectImage, expectTitle, link, main, pick, test, visit } from './fixtures.ts';

const manual = (title, file = 'loom.info') =>
  makeInfo(
    [
      { name: 'Top', text: `${heading(title)}${image('src="figs/a.png" alt="A loom"')}` },
      { name: 'Warp', text: heading(`${title} warp`) },
    ],
    { file },
  );
const yours = (page) => main(page).locator('section', { hasText: 'Your manuals' }).getByRole('link');

test('an absent manual offers to open its files, which then last until removed', async ({ page, site }) => {
  const uploads = [];
  page.context().on('request', (request) => request.method() !== 'GET' && uploads.push(request.url()));
  await visit(page, `${site}?info:loom#Warp`);
  await expectTitle(page, 'Manual not found');
  await pick(page, { ...splitInfo(manual('Loom'), 'loom.info'), 'a.png': PNG });
  await expectTitle(page, 'Loom warp');
  await visit(page, `${site}?info:loom`);
  await page.reload();
  await expectImage(page, 'A loom');

  await visit(page, site);
  await page.getByRole('button', { name: 'Remove loom' }).click();
  await page.getByRole('button', { name: 'Undo' }).click();
  await page.getByRole('button', { name: 'Remove loom' }).click();
  await expect(yours(page)).toHaveCount(0);
  await visit(page, `${site}?info:loom`);
  await expectTitle(page, 'Manual not found');
  expect(uploads).toEqual([]);
});

test('a folder can be picked and a file dropped', async ({ page, site }) => {
  await visit(page, site);
  await page
    .locator('input[webkitdirectory]')
    .setInputFiles(writeFolder({ 'doc/loom.info': manual('Loom'), 'doc/figs/a.png': PNG }));
  await expectImage(page, 'A loom');
  await page.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], 'dropped.info'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, manual('Dropped'));
  await expectTitle(page, 'Dropped');
});

test('the browser reads every compression, and names what it cannot read', async ({ page, site }) => {
  const members = Buffer.concat([
    gzipSync('\x1f\nNode: Top\n\nFirst half, '),
    gzipSync('second half.'),
    Buffer.alloc(5),
  ]);
  for (const [suffix, bytes] of [
    ['gz', members],
    ...['xz', 'bz2', 'zst'].map((each) => [each, fixture(`two-streams.info.${each}`)]),
  ]) {
    await visit(page, site);
    await pick(page, { [`${suffix}.info.${suffix}`]: bytes });
    await expect(main(page)).toContainText('First half, second half.');
  }
  await visit(page, site);
  await pick(page, { 'bomb.info.zst': fixture('bomb.info.zst') });
  await expect(page.getByRole('alert')).toContainText('bomb.info.zst: holds more than 320 MiB');
});

test("two tabs importing at once, under a hosted manual's name, lose nothing", async ({
  page,
  site,
  context,
}) => {
  const other = await context.newPage();
  await Promise.all([visit(page, site), visit(other, site)]);
  await Promise.all([
    pick(page, { 'wheel.info': manual('Mine') }),
    pick(other, { 'wheel.info': manual('Yours') }),
  ]);
  await Promise.all([expectTitle(page, 'Mine'), expectTitle(other, 'Yours')]);
  await page.keyboard.press('d');
  await expect(yours(page)).toHaveText(['wheel-2', 'wheel-3']);
  await link(page, 'wheel').click();
  await expectTitle(page, 'The Wheel');
});

test('a tab closed in the middle of storing leaves no half of a manual', async ({ page, site, context }) => {
  const closing = await context.newPage();
  await visit(closing, site);
  await closing.workers()[0].evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    // After the files are written, the transaction is held open for good.
    IDBObjectStore.prototype.put = function (...args) {
      const request = put.apply(this, args);
      const hold = () => (this.count().onsuccess = hold);
      if (this.name === 'manuals') console.log('storing', !!hold());
      return request;
    };
  });
  await Promise.all([
    closing.waitForEvent('console', (message) => message.text().startsWith('storing')),
    pick(closing, { 'loom.info': manual('Half') }),
  ]);
  await closing.close();

  await visit(page, site);
  await expect(yours(page)).toHaveCount(0);
  await pick(page, { 'loom.info': manual('Whole') });
  await expectTitle(page, 'Whole');
  await expect(page).toHaveURL(`${site}?info:loom`);
});

test('if storage is full, the manual opens and the reader is told', async ({ page, site }) => {
  await visit(page, site);
  await page.workers()[0].evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  });
  await pick(page, { 'loom.info': manual('Loom') });
  await expectTitle(page, 'Loom');
  await expect(page.getByText('This manual was not kept')).toBeVisible();
});

test('a manual opened by URL shows its origin, and outlasts its host', async ({ page, site, start }) => {
  const host = await start.files(
    writeFolder({ ...splitInfo(manual('Far'), 'loom.info'), 'figs/a.png': PNG }),
    { headers: { 'access-control-allow-origin': '*' } },
  );
  await visit(page, site);
  await page.getByRole('button', { name: 'Open', exact: true }).click();
  await page.getByRole('button', { name: 'A URL…' }).click();
  await page.getByRole('textbox').fill(`${host.url}loom.info`);
  await page.keyboard.press('Enter');
  await expectImage(page, 'A loom');
  await expect(page.getByText('This manual comes from')).toContainText(new URL(host.url).origin);
  await expect(page.getByText('Keep it in this browser')).toBeHidden();
  host.stop();
  await page.reload();
  await expectImage(page, 'A loom');
});

test('what version 1 of each store holds opens whole', async ({ page, site }) => {
  await visit(page, site);
  await page.evaluate(async (text) => {
    const place = { via: 'uri', manual: 'old', node: 'Warp', title: 'Old warp', manualTitle: 'Old' };
    const store = (key, value) => localStorage.setItem(key, JSON.stringify({ version: 1, value }));
    store('infolio:settings', { theme: 'dark', isOriginal: false, hasKeys: true });
    store('infolio:bookmarks:/', [place]);
    store('infolio:reading:/', { recent: [place], resume: [place] });

    const done = (request) =>
      new Promise((resolve) => (request.onsuccess = request.oncomplete = () => resolve(request.result)));
    await done(indexedDB.deleteDatabase('infolio'));
    const opening = indexedDB.open('infolio', 1);
    opening.onupgradeneeded = () => {
      opening.result
        .createObjectStore('manuals', { keyPath: 'name' })
        .put({ name: 'old', title: 'Old', entries: [], main: 'old.info', changed: 1 });
      opening.result
        .createObjectStore('files')
        .put(new Map([['old.info', new TextEncoder().encode(text)]]), 'old');
    };
    (await done(opening)).close();
  }, manual('Old'));
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect(link(page, 'Old warp')).toHaveCount(2);
  await link(page, 'Old warp').first().click();
  await expectTitle(page, 'Old warp');
});
