// A pre-rendered page and the app that takes it over.
import { buildSite, PNG } from '../support/files.js';
import { heading, makeInfo } from '../support/info.js';
import { WHEEL } from '../support/pottery.js';
import { STUDIO_NODES } from '../support/studio.js';
import { expect, expectMarked, expectTitle, link, main, test, visit } from './fixtures.ts';

const LONG = `${heading('7 Long')}${'A line.\n\n'.repeat(300)} -- Function: deep pot
     Calls ‘weigh()’.  *Note cone ten::.

          $ echo "hot" # loudly

${'Another line.\n\n'.repeat(300)}`;
const CHAPTERS = Array.from({ length: 60 }, (_, index) => ({ name: `Part ${index}` }));
const FILES = {
  'studio.info': makeInfo([...STUDIO_NODES, ...CHAPTERS, { name: 'Long', text: LONG }], {
    file: 'studio.info',
  }),
  'hidden-picture.png': PNG,
  'wheel.info': WHEEL,
};
let site;
test.beforeAll(() => void ({ site } = buildSite(FILES)));

/** Holds back the requests that match, until the function that it gives is called. */
function holdBack(host, pattern) {
  let release;
  const released = new Promise<void>((resolve) => (release = resolve));
  const earlier = host.intercept;
  host.intercept = (request) => (pattern.test(request.url) ? released : earlier?.(request));
  return release;
}

/** Each piece of text on the screen, with its place, and in an example its colour. */
function shownText(page) {
  return page.evaluate(() => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const shown = [];
    while (walker.nextNode()) {
      const { currentNode: text } = walker;
      for (const word of text.textContent.matchAll(/\w+/g)) {
        const range = new Range();
        range.setStart(text, word.index);
        range.setEnd(text, word.index + 1);
        const { x, y, width } = range.getBoundingClientRect();
        const color = text.parentElement.closest('pre') && getComputedStyle(text.parentElement).color;
        if (width > 0 && y > 0 && y < innerHeight)
          shown.push(`${word[0]} ${Math.round(x)} ${Math.round(y)} ${color}`);
      }
    }
    return shown;
  });
}

for (const width of [375, 1280]) {
  for (const address of ['studio/Long.html#at.deep', 'studio/Care.html', 'studio/', '']) {
    test(`at ${width} pixels, nothing of /${address} moves or disappears`, async ({ page, start }) => {
      const host = await start.files(site);
      await page.setViewportSize({ width, height: 720 });
      // Top and the directory then offer to continue reading.
      await visit(page, `${host.url}studio/Care.html`);
      const [releaseContents, releaseApp] = [holdBack(host, /contents\./), holdBack(host, /app-.*\.js/)];
      await page.goto(`${host.url}${address}`, { waitUntil: 'commit' });
      await expect(page.locator(address.includes('#') ? 'dt' : '#static h1')).toBeInViewport();
      await page.waitForFunction(() => document.readyState !== 'loading');
      if (width > 375 && address) await expect(page.locator('.sidebar [aria-current]')).toBeInViewport();
      const before = await shownText(page);
      expect(before.length).toBeGreaterThan(5);

      const lost = async () => {
        const now = new Set(await shownText(page));
        return before.filter((text) => !now.has(text));
      };
      releaseApp();
      await main(page).waitFor();
      expect(await lost()).toEqual([]);
      releaseContents();
      if (width > 375 && address) await page.locator('.sidebar button').first().waitFor();
      expect(await lost()).toEqual([]);
      await expect(page).toHaveURL(`${host.url}${address}`);
    });
  }
}

test('a released address goes to its page without the app, and no address shows a blank page', async ({
  page,
  start,
}) => {
  const host = await start.files(site);
  holdBack(host, /\.js$/);
  for (const [from, to] of [
    ['studio/#stack%20invocation', 'studio/stack-invocation.html'],
    ['studio/?at=deep#Long', 'studio/Long.html#at.deep'],
    ['studio/?line=6#Care', 'studio/Care.html#line.6'],
    ['studio/#cone ten', 'studio/Keys.html#cone-ten'],
  ]) {
    await page.goto(host.url + from, { waitUntil: 'commit' });
    await expect.poll(() => page.url()).toBe(host.url + to);
    await expect(page.locator(to.includes('#') ? ':target' : 'h1')).toBeAttached();
  }
  await page.goto(`${host.url}studio/#weigh`, { waitUntil: 'commit' });
  await expect(page.getByRole('banner')).toContainText('Studio');
  await expect(page.locator('h1')).toBeHidden();
  await page.waitForFunction(() => document.querySelector('#app'));
  expect(await page.locator('#app').evaluate((app) => getComputedStyle(app, '::before').content)).toBe(
    '"Loading…"',
  );
});

test('the app fetches nothing for a page that is about to be left', async ({ page, start }) => {
  const host = await start.files(site);
  const release = holdBack(host, /Care\.html/);
  await page.goto(`${host.url}studio/#Care`);
  expect(page.workers()).toEqual([]);
  host.requests.length = 0;
  release();
  await expect(page).toHaveURL(`${host.url}studio/Care.html`);
  await main(page).waitFor();
  expect(host.requests.filter((path) => path.endsWith('catalog.json'))).toHaveLength(1);
});

for (const [suffix, options] of [
  ['.html', {}],
  ['', { cleanUrls: true }],
  ['/', { cleanUrls: true, trailingSlash: true }],
] as const) {
  test(`the address bar and links show pages that end in “${suffix}”`, async ({ page, start }) => {
    const url = `${(await start.files(site, options)).url}studio/`;
    await visit(page, `${url}#deep`);
    await expect(page).toHaveURL(`${url}Long${suffix}#at.deep`);
    await expect(link(page, 'cone ten')).toHaveJSProperty('href', `${url}Keys${suffix}#cone-ten`);
    await link(page, 'cone ten').click();
    await expectTitle(page, '5 Keys');
    await expect(page).toHaveURL(`${url}Keys${suffix}#cone-ten`);
    await page.goBack();
    await expectMarked(page, 'Function');
    await page.reload();
    await expectMarked(page, 'Function');
    await expect(page).toHaveURL(`${url}Long${suffix}#at.deep`);
    await page.keyboard.type('gIndex\n');
    await expect(page).toHaveURL(`${url}Index.2${suffix}`);
    await page.keyboard.press('t');
    await expect(page).toHaveURL(url);
  });
}
