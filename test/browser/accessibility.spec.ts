import AxeBuilder from '@axe-core/playwright';
import { expect, expectTitle, link, main, test, visit } from './fixtures.ts';

const PAGES = [
  '',
  'pottery/#Clay',
  'pottery/?line=7#Glaze',
  'pottery/?at=glaze.mix#Glaze',
  'pottery/#Index',
  'pottery/?view=chapter#Clay',
  'pottery/?q=glaze',
  'pottery/#Wedgeing',
  '?info:loom',
];

async function violations(page) {
  const results = await new AxeBuilder({ page }).analyze();
  return results.violations.map(({ id, nodes }) => `${id} at ${page.url()}: ${nodes[0].html}`);
}

async function settle(page, url) {
  await page.goto('about:blank');
  await visit(page, url);
  if (url.includes('q=')) await page.getByText(/^\d+ results/).waitFor();
  if (url.includes('pottery') && page.viewportSize().width > 1000)
    await page.locator('.sidebar a').first().waitFor();
}

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds no violation in the ${colorScheme} theme`, async ({ page, site }) => {
    await page.emulateMedia({ colorScheme });
    for (const address of PAGES) {
      await settle(page, site + address);
      expect(await violations(page)).toEqual([]);
    }
    for (const name of ['Settings', 'Keys and commands', 'Bookmarks and history']) {
      await page.getByRole('button', { name }).click();
      await page.getByRole('dialog', { name }).waitFor();
      expect(await violations(page)).toEqual([]);
      await page.keyboard.press('Escape');
    }
    await settle(page, `${site}pottery/#Glaze`);
    for (const name of ['More', 'Other manuals']) {
      await page.getByRole('button', { name }).click();
      expect(await violations(page)).toEqual([]);
    }
  });
}

test('no page scrolls sideways at 360 pixels, and the contents are a drawer', async ({ page, site }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  for (const address of [...PAGES, 'pottery/#*', 'pottery/#Glaze']) {
    await settle(page, site + address);
    expect([address, await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)]).toEqual([
      address,
      true,
    ]);
  }
  await page.getByRole('button', { name: 'Contents' }).click();
  await page.getByRole('dialog').getByRole('link', { name: 'Odd' }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await expectTitle(page, '4 Odd');
  expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
});

test('there is a skip link, a language, and focus and title follow navigation', async ({ page, site }) => {
  await visit(page, `${site}pottery/`);
  await expect(main(page)).toHaveAttribute('lang', 'en-GB');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(main(page)).toBeFocused();
  await link(page, 'Glaze').click();
  await expect(main(page).getByRole('heading', { name: '2 Glaze' })).toBeFocused();
  await expect(page.locator('p[aria-live]')).toHaveText('2 Glaze – Pottery');

  await page.keyboard.type('gdrying\n');
  await expect(main(page).getByRole('heading', { name: '1.2 Drying' })).toBeFocused();
});

test('the theme follows the system, and an override holds before the app has loaded', async ({
  page,
  site,
}) => {
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  await page.emulateMedia({ colorScheme: 'dark' });
  await visit(page, site);
  expect(await background()).toBe('rgb(23, 25, 29)');
  await page.getByRole('button', { name: 'Settings' }).click();
  await page.getByRole('radio', { name: 'Light' }).check();
  await page.route('**/app-*.js', (route) => route.abort());
  await page.reload();
  expect(await background()).toBe('rgb(255, 255, 255)');
});

test('the site can be registered for web+info: links', async ({ page, site }) => {
  await page.addInitScript(
    () => (navigator.registerProtocolHandler = (...args) => (window.registered = args)),
  );
  await visit(page, site);
  await page.getByRole('button', { name: 'Settings' }).click();
  await page.getByRole('button', { name: 'Register' }).click();
  expect(await page.evaluate(() => window.registered)).toEqual(['web+info', `${site}?%s`]);
});
