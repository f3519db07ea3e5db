import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { infolio, PNG, writeFolder } from '../support/files.js';
import { heading, makeInfo, splitInfo } from '../support/info.js';
import { potteryFiles, WHEEL } from '../support/pottery.js';
import { expect, expectImage, expectMarked, expectTitle, link, main, test, visit } from './fixtures.ts';

function build(files, args = [], folder = writeFolder()) {
  const { status, stderr } = infolio(['build', '.', '-o', folder, ...args], { cwd: writeFolder(files) });
  expect(status, stderr).toBe(0);
  return folder;
}

const onlyPottery = () =>
  Object.fromEntries(Object.entries(potteryFiles()).filter(([name]) => /pottery|kiln/.test(name)));

const HOSTS = {
  'drops .html': { cleanUrls: true },
  'drops .html and the last slash': { cleanUrls: true, trailingSlash: false },
  'drops .html and adds a slash': { cleanUrls: true, trailingSlash: true },
  'answers 403 for what is absent': { missing: 403 },
};

let sites;
/** A site with folders and a flat one, each with the folder of its pages. All the hosts share them. */
const sharedSites = () =>
  (sites ??= [
    [build(potteryFiles()), 'pottery/'],
    [build(onlyPottery(), ['--flat']), ''],
  ]);

for (const [how, options] of Object.entries(HOSTS)) {
  for (const base of ['/', '/docs/']) {
    test(`a site at ${base} works on a host that ${how}`, async ({ page, start }) => {
      for (const [folder, pages] of sharedSites()) {
        const { url } = await start.files(folder, { base, ...options });
        await visit(page, `${url}${pages}Firing.html#cone-ten`);
        await expectMarked(page, 'Cone ten');
        await page.keyboard.press('p');
        await expectImage(page, 'A kiln');
        await page.reload();
        await expectTitle(page, '2 Glaze');
        await visit(page, `${url}${pages}index.html#Wedging`);
        await expectTitle(page, '1.1 Wedging');
        await visit(page, `${url}index.html`);
        await expectTitle(page, pages ? 'Manuals' : 'Pottery');
      }
    });
  }
}

test('old links land, and an unknown fragment shows the page', async ({ page, start }) => {
  const { url } = await start.files(build(potteryFiles()));
  for (const [address, title] of [
    ['index.html#SEC_Contents', 'Pottery'],
    ['index.html#toc-Glaze-1', '2 Glaze'],
    ['index.html#Filler-that-is-gone', 'Pottery'],
    ['index.html#cone-ten', '3 Firing'],
    ['Glaze.html#gone', '2 Glaze'],
    ['Glaze.html?utm_source=mail', '2 Glaze'],
  ]) {
    await page.goto('about:blank');
    await page.goto(`${url}pottery/${address}`);
    await expectTitle(page, title);
  }
  await visit(page, `${url}pottery/Firing.html#index-cone`);
  await expectMarked(page, 'Cone ten');
});

test('a node named as the app’s own element is a page like any other', async ({ page, start }) => {
  const { url } = await start.files(
    build({ 'm.info': makeInfo([{ name: 'Top' }, { name: 'app', text: heading('The app') }]) }),
  );
  await visit(page, `${url}m/app.html#app`);
  await expect(main(page).locator('h1')).toBeVisible();
  await expectTitle(page, 'The app');
});

for (const broken of ['app/app-.*js', 'library.worker', 'catalog.json', '/nodes-']) {
  test(`the pre-rendered page stays when ${broken} cannot be had`, async ({ page, start }) => {
    const host = await start.files(build(onlyPottery(), ['--flat']));
    const asked = new Promise((resolve) => {
      host.intercept = ({ url }, response) =>
        new RegExp(broken).test(url) && (resolve(url), response.writeHead(500).end());
    });
    await page.goto(`${host.url}Glaze.html`);
    await asked;
    await expect(page.locator('html')).not.toHaveClass(/has-app/);
    await expect(page).toHaveURL(`${host.url}Glaze.html`);
    await page.getByRole('link', { name: 'Prev', exact: true }).click();
    await expect(page.getByRole('heading', { name: '1 Clay' })).toBeVisible();
  });
}

test('a configured site is its project’s own, and the switcher keeps the node', async ({ page, start }) => {
  const folder = writeFolder();
  const host = await start.files(folder);
  const versions = ['1', '2'].map((number) => ({
    label: `Version ${number}`,
    url: `${host.url}v${number}/`,
  }));
  for (const [number, edition] of [
    ['1', 'first'],
    ['2', 'second'],
  ]) {
    const config = {
      title: 'Pots <Inc>',
      logo: 'logo.png',
      accent: '#a32d2a',
      styleSheet: 'own.css',
      links: [{ label: 'Source', url: 'https://pots.example/source' }],
      footer: 'Made of <mud>.',
      url: `${host.url}v${number}/`,
      versions,
      manuals: { pottery: { title: 'Pottery for All', language: 'en-NZ' } },
    };
    const own = {
      'logo.png': PNG,
      'own.css': 'h1 { font-style: italic }',
      'infolio.config.json': JSON.stringify(config),
    };
    build({ ...potteryFiles({ edition }), ...own }, [], join(folder, `v${number}`));
  }

  await visit(page, `${host.url}v1/pottery/Clay.html`);
  await expect(link(page, 'Wedging')).toHaveCSS('color', 'rgb(163, 45, 42)');
  await expect(main(page).locator('h1')).toHaveCSS('font-style', 'italic');
  await page.keyboard.press('n');
  await expect(page).toHaveTitle('2 Glaze – Pottery for All');
  await expect(page.locator('html')).toHaveAttribute('lang', 'en-NZ');
  await expect(page.locator('link[rel=canonical]')).toHaveAttribute(
    'href',
    `${host.url}v1/pottery/Glaze.html`,
  );
  const header = page.getByRole('banner');
  await expect(header).toContainText('Pots <Inc>');
  await expect(header.getByRole('link', { name: 'Source' })).toHaveAttribute(
    'href',
    'https://pots.example/source',
  );
  expect(await header.locator('img').evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
  await expect(page.locator('footer')).toContainText('Made of <mud>.');

  await header.locator('summary').click();
  await header.getByRole('link', { name: 'Version 2' }).click();
  await expect(main(page)).toContainText('The second kiln');
});

test('the bare app finds manuals beside it, through a dir file or by name', async ({ page, start }) => {
  const folder = writeFolder({ ...potteryFiles(), ...splitInfo(WHEEL, 'wheel.info') });
  cpSync('dist/app', folder, { recursive: true });
  const { url } = await start.files(folder, { missing: 403 });
  await visit(page, url);
  await main(page).getByText('Crafts').click();
  await link(page, 'wedge').click();
  await expectTitle(page, '1.1 Wedging');
  await page.keyboard.press('u');
  await link(page, 'Pedal (wheel)').click();
  await expectTitle(page, 'Pedal');
  await page.reload();
  await expectTitle(page, 'Pedal');
  await visit(page, `${url}?info:pottery#Glaze`);
  await expectImage(page, 'A kiln');
});
