// What needs real scrolling: arriving at an entry, the outline, and the keys that start from the screen.
import { infolio, writeFolder } from '../support/files.js';
import { kiln } from '../support/kiln.js';
import { expect, expectMarked, expectTitle, link, main, test as base, visit } from './fixtures.ts';

const test = base.extend({
  url: async ({ start }, provide) =>
    provide(`${(await start.serve([writeFolder({ 'kiln.info': kiln() })])).url}kiln/`),
});
const outline = (page) => page.getByRole('navigation', { name: 'On this page' });
const scrollTo = (locator) => locator.evaluate((element) => element.scrollIntoView());

test('arriving at an option shows all of its term below the header', async ({ page, url }) => {
  await visit(page, `${url}?at=holding%20the%20heat#Options`);
  await expectMarked(page, 'Hold the heat');
  const header = await page.getByRole('banner').boundingBox();
  expect((await main(page).locator('dt').first().boundingBox()).y).toBeGreaterThan(header.height);
});

test('the outline follows the scrolling', async ({ page, url }) => {
  await visit(page, `${url}#Functions`);
  await scrollTo(main(page).locator('dt', { hasText: 'kiln-fire' }));
  await expect(outline(page).locator('[aria-current]')).toHaveText('kiln-fire');
  await outline(page).getByRole('link', { name: 'kiln-cool' }).click();
  await expect(outline(page).locator('[aria-current]')).toHaveText('kiln-cool');
});

test('on a phone the outline and the tools are a tap away, anywhere in a node', async ({ page, url }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await visit(page, `${url}?at=kiln-fire#Functions`);
  await page.getByRole('button', { name: 'On this page' }).click();
  const dialog = page.getByRole('dialog');
  for (const name of ['Bookmark', 'Copy link'])
    await expect(dialog.getByRole('button', { name })).toBeInViewport();
  await dialog.getByRole('link', { name: 'kiln-cool' }).click();
  await expect(main(page).locator('dt', { hasText: 'kiln-cool' })).toBeInViewport();
});

test('linked code has a preview of its definition, and moves no text when it comes', async ({
  page,
  url,
}) => {
  await page.addInitScript(() => {
    window.shifts = [];
    new PerformanceObserver((list) =>
      window.shifts.push(
        ...list
          .getEntries()
          .flatMap(({ sources }) => sources.filter(({ node }) => node?.parentElement?.closest('main'))),
      ),
    ).observe({ type: 'layout-shift' });
  });
  await visit(page, `${url}#Use`);
  await expect(async () => {
    await page.mouse.move(0, 0);
    await link(page, 'kiln-fire').hover();
    await expect(page.getByRole('tooltip')).toContainText('kiln-fire kiln', { timeout: 3000 });
  }).toPass();
  expect(await page.evaluate(() => window.shifts.length)).toBe(0);
});

test('Tab takes the first link on the screen', async ({ page, url }) => {
  await visit(page, `${url}#*`);
  await scrollTo(main(page).getByRole('heading', { name: 'Rare ones' }));
  await page.keyboard.press('Tab');
  await expect(page.locator(':focus')).toHaveText('Use');
  await expect(main(page).getByRole('heading', { name: 'Rare ones' })).toBeInViewport();
});

test('s searches onward from the screen, and the braces repeat it', async ({ page, url }) => {
  await visit(page, `${url}#Functions`);
  await page.keyboard.type('ssoot \n');
  await expectTitle(page, '2.2 Options');
  await page.keyboard.press('}');
  await expectTitle(page, '1 Use');
  await expect(page).toHaveURL(/line=63&/);
  await page.keyboard.press('}');
  await expect(page).toHaveURL(/line=65&/);
  await page.keyboard.press('{');
  await expect(page).toHaveURL(/line=63&/);
  await page.keyboard.type('s\n');
  await expect(page).toHaveURL(/line=65&/);
});

test('b and e go to the ends of the node', async ({ page, url }) => {
  await visit(page, `${url}#Use`);
  await page.keyboard.press('e');
  await expect(main(page).locator('p').last()).toBeInViewport();
  await page.keyboard.press('b');
  await expect(main(page).locator('h1')).toBeInViewport();
});

test('“Continue reading” returns to the place in the node', async ({ page, url }) => {
  await visit(page, `${url}#Use`);
  const soot = main(page).getByText('Soot is the first sign');
  await scrollTo(soot);
  await expect.poll(() => page.evaluate(() => localStorage.getItem('infolio:reading:/'))).toContain('"line"');
  await page.goto('about:blank');
  await visit(page, url);
  await page.getByText('Continue reading at').getByRole('link').click();
  await expect(soot).toBeInViewport();
});

test('on one page, the contents follow the scrolling and Back returns to the place', async ({
  page,
  url,
}) => {
  await visit(page, `${url}#*`);
  await scrollTo(main(page).getByRole('heading', { name: '2.2 Options' }));
  await expect(page.getByRole('navigation', { name: 'Contents' }).locator('[aria-current]')).toHaveText(
    '2.2 Options',
  );
  await main(page).locator('dd').getByRole('link', { name: 'Use' }).click();
  await expect(main(page).getByRole('heading', { name: '1 Use' })).toBeInViewport();
  await page.goBack();
  await expect(main(page).getByRole('heading', { name: '2.2 Options' })).toBeInViewport();
});

test.describe('on a built site', () => {
  async function hostKiln(start) {
    const folder = writeFolder();
    infolio(['build', writeFolder({ 'kiln.info': kiln({ filler: 200 }) }), '-o', folder]);
    return start.files(folder);
  }

  test('entries, linked code and the look-up of names need only a few of the pieces', async ({
    page,
    start,
  }) => {
    const host = await hostKiln(start);
    await visit(page, `${host.url}kiln/#holding%20the%20heat`);
    await expectMarked(page, 'Hold the heat');
    await link(page, 'Use').click();
    await expect(link(page, 'kiln-fire')).toHaveAttribute('href', /Functions\.html#at\.kiln-fire$/);
    await page.keyboard.type('/kiln-cool');
    await expect(page.getByRole('option').first()).toContainText('kiln-cool');
    expect(host.requests.filter((path) => path.includes('/nodes-')).length).toBeLessThan(5);
  });

  test('Copy link gives a page that works with and without JavaScript', async ({
    page,
    start,
    browser,
    context,
  }) => {
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    const host = await hostKiln(start);
    await visit(page, `${host.url}kiln/#kiln-cool`);
    await page.getByRole('button', { name: 'Copy link' }).click();
    const url = `${host.url}kiln/Functions.html#at.kiln-cool`;
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(url);
    await visit(page, url);
    await expect(page).toHaveURL(url);

    const plain = await (await browser.newContext({ javaScriptEnabled: false })).newPage();
    await plain.goto(`${host.url}kiln/Use.html`);
    await expect(plain.locator('pre span', { hasText: 'defun' })).toHaveCount(1);
    await plain.getByRole('link', { name: 'kiln-fire' }).click();
    await expect(plain.locator('dt', { hasText: 'kiln-fire' })).toBeInViewport();
    await plain.context().close();
  });
});
