// The reader keeps their place: in chapters, in the header, behind dialogs and after a change of settings.
import { writeFolder } from '../support/files.js';
import { heading, makeInfo } from '../support/info.js';
import { expect, expectTitle, main, test as base, useTool, visit } from './fixtures.ts';

const LINES = 'A line.\n\n'.repeat(30);
const LIBRARY = `${heading('2 Library')}${LINES} -- Function: fire kiln temperature-at-the-start temperature-at-the-peak
          hours-to-soak
     Heats it.

          short

     Or at length:

          ${'a_very_long_line_'.repeat(12)}

 -- Class: shelf (height)

 -- Class: shelf (height, width)
     Holds pots.

${LINES}`;
const NODES = [
  { name: 'Top', text: `${heading('Studio')}* Menu:\n\n* Shelves::  Where pots dry.\n* Library::` },
  { name: 'Shelves', text: heading('1 Shelves') + LINES },
  ...Array.from({ length: 50 }, (_, index) => ({
    name: `Shelf ${index}`,
    up: 'Shelves',
    text: heading(`Shelf ${index}`, '=') + LINES,
  })),
  { name: 'Library', text: LIBRARY },
];
const test = base.extend({
  url: async ({ start }, provide) => {
    const folder = writeFolder({ 'studio.info': makeInfo(NODES, { file: 'studio.info' }) });
    await provide(`${(await start.serve([folder])).url}studio/`);
  },
});
const scrolled = (page) => page.evaluate(() => scrollY);

test('a chapter opens at the node that is being read, and prints without a break', async ({ page, url }) => {
  const expectAt = async (name) => {
    await expect(main(page)).toHaveAttribute('aria-busy', 'false');
    const title = main(page).getByRole('heading', { name, exact: true });
    await expect(title).toBeInViewport();
    expect((await title.boundingBox()).y).toBeLessThan(200);
    return title;
  };
  await visit(page, `${url}#Shelf%2033`);
  await useTool(page, 'Chapter on one page');
  await expectAt('Shelf 33');
  await page.goto('about:blank');
  await page.goto(`${url}?view=chapter&to=Shelf%2049#Shelves`);
  const title = await expectAt('Shelf 49');
  await page.emulateMedia({ media: 'print' });
  await expect(title).toHaveCSS('break-before', 'auto');
});

test('tabbing through the header and the contents does not scroll the page', async ({ page, url }) => {
  await visit(page, `${url}?at=fire#Library`);
  await page.locator('.sidebar a').first().waitFor();
  const y = await scrolled(page);
  await page.locator('.site-title').evaluate((link) => link.focus({ preventScroll: true }));
  for (let tab = 0; tab < 7; tab++) await page.keyboard.press('Tab');
  await expect(page.locator('.sidebar :focus')).toBeVisible();
  expect([y > 0, await scrolled(page)]).toEqual([true, y]);
});

test('a definition is marked and focused whole, and Tab passes only what can be used', async ({
  page,
  url,
}) => {
  await visit(page, `${url}#Library`);
  const outline = page.getByRole('navigation', { name: 'On this page' });
  await expect(outline.getByRole('link')).toHaveText(['fire', 'shelf']);
  await outline.getByRole('link', { name: 'fire' }).click();
  await expect(page.locator('mark:focus')).toHaveText(/^Function fire kiln .* hours-to-soak$/i);
  const stops = [];
  for (let tab = 0; tab < 4; tab++) {
    await page.keyboard.press('Tab');
    stops.push(await page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.tagName));
  }
  expect(stops).toEqual(['Link to fire', 'Copy example', 'PRE', 'Copy example']);
});

test('on a phone, Back closes a panel, and the page behind it stays still', async ({ page, url }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await visit(page, url);
  await main(page).getByRole('link', { name: 'Library' }).click();
  await expectTitle(page, '2 Library');
  const open = async (name) => {
    await page.getByRole('button', { name }).click();
    await page.waitForFunction(() => history.state.usr.isPanel);
  };
  for (const name of ['Contents', 'Search', 'On this page']) {
    await open(name);
    await page.mouse.move(370, 660);
    await page.mouse.wheel(0, 500);
    await page.goBack();
    await expect(page.getByRole('dialog')).toBeHidden();
    await expectTitle(page, '2 Library');
    expect(await scrolled(page)).toBe(0);
  }

  // A panel that was closed or chosen from leaves no entry behind.
  await open('Contents');
  await page.getByRole('button', { name: 'Close' }).click();
  await page.waitForFunction(() => !history.state.usr.isPanel);
  await open('Contents');
  await page.getByRole('dialog').getByRole('link', { name: '1 Shelves' }).click();
  await expectTitle(page, '1 Shelves');
  await page.goBack();
  await expectTitle(page, '2 Library');
  await page.goBack();
  await expectTitle(page, 'Studio');
});

test('text size, column and sidebar can be set, and are remembered', async ({ page, url }) => {
  await page.setViewportSize({ width: 1800, height: 900 });
  await visit(page, `${url}#Library`);
  const choose = (setting, name) =>
    page.getByRole('radiogroup', { name: setting }).getByRole('radio', { name, exact: true }).check();
  await page.getByRole('button', { name: 'Settings' }).click();
  await choose('Text size', 'Large');
  await choose('Column width', 'Narrow');
  await choose('Sidebar', 'Wide');
  await page.reload();
  await expect(main(page).locator('p').first()).toHaveCSS('font-size', '18px');
  await expect(main(page)).toHaveCSS('width', '612px');
  await expect(page.locator('.sidebar')).toHaveCSS('width', '416px');

  await page.getByRole('button', { name: 'Settings' }).click();
  await choose('Sidebar', 'Hidden');
  await page.keyboard.press('Escape');
  await expect(page.locator('.sidebar')).toHaveCount(0);
  await page.getByRole('button', { name: 'Contents' }).click();
  await expect(page.getByRole('dialog').getByRole('link', { name: '1 Shelves' })).toBeVisible();
});

test('the pages look the same without :has()', async ({ page, site }) => {
  const boxes = async () => {
    const all = [];
    for (const address of ['', 'pottery/', 'pottery/#Clay', 'pottery/#Glaze']) {
      await page.goto('about:blank');
      await visit(page, site + address);
      all.push(
        await main(page)
          .locator('*')
          .evaluateAll((parts) => parts.map((part) => JSON.stringify(part.getBoundingClientRect()))),
      );
      await page.evaluate(() => localStorage.clear());
    }
    return all;
  };
  const usual = await boxes();
  await page.route('**/*.css', async (route) => {
    const body = await (await route.fetch()).text();
    await route.fulfill({ contentType: 'text/css', body: body.replaceAll(':has(', ':unknown(') });
  });
  expect(await boxes()).toEqual(usual);
});
