// The main jobs, once, in Firefox. Playwright cannot drive a stock Firefox, so Puppeteer does.
import { join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { browserPath } from '../support/browsers.js';
import { infolio, writeFolder } from '../support/files.js';
import { heading, makeInfo } from '../support/info.js';
import { potteryFiles } from '../support/pottery.js';
import { expect, test } from './fixtures.ts';

let browser;
let tab;
const errors = [];

test.beforeAll(async () => {
  browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: browserPath('firefox'),
    timeout: 0,
  });
  tab = await browser.newPage();
  tab.setDefaultTimeout(0);
  tab.on('pageerror', (error) => errors.push(error.message));
  await tab.setViewport({ width: 1280, height: 720 });
});
test.afterAll(() => browser.close());
test.afterEach(() => expect(errors).toEqual([]));

const textOf = (selector) => tab.$eval(selector, (element) => element.textContent).catch(() => undefined);
const expectTitle = (title) => expect.poll(() => textOf('#app main h1')).toBe(title);

async function expectMarked(text) {
  await expect.poll(() => textOf('#app main mark')).toContain(text);
  await expect.poll(async () => (await tab.$('#app main mark')).isIntersectingViewport()).toBe(true);
}

test('Firefox reads, follows links and keys, goes back and searches', async ({ site }) => {
  await tab.goto(`${site}?info:pottery#Clay`);
  await expectTitle('1 Clay');
  await tab.click('main a[href$="cone%20ten"]');
  await expectMarked('Cone ten');
  await tab.keyboard.press('l');
  await expectTitle('1 Clay');
  await tab.keyboard.press('n');
  await expectTitle('2 Glaze');
  await expect.poll(() => tab.$eval('main img', (image) => image.naturalWidth)).toBeGreaterThan(0);
  await expect.poll(() => textOf('.sidebar [aria-current]')).toBe('2 Glaze');
  await tab.keyboard.type('/knead\n');
  await expectMarked('Knead');
});

test('Firefox opens a picked file, and has it after a reload', async ({ site }) => {
  const folder = writeFolder({ 'loom.info': makeInfo([{ name: 'Top', text: heading('Loom') }]) });
  await tab.goto(site);
  await (await tab.waitForSelector('input[type=file]')).uploadFile(join(folder, 'loom.info'));
  await expectTitle('Loom');
  await tab.reload();
  await expectTitle('Loom');
});

test("Firefox turns a built site's page into the app", async ({ start }) => {
  const folder = writeFolder();
  infolio(['build', writeFolder(potteryFiles({ filler: 120 })), '-o', folder]);
  await tab.goto(`${(await start.files(folder)).url}pottery/Firing.html#cone-ten`);
  await expectMarked('Cone ten');
  await tab.keyboard.press('p');
  await expectTitle('2 Glaze');
});
