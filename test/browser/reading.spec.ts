import { writeFolder } from '../support/files.js';
import { heading, makeInfo, splitInfo } from '../support/info.js';
import { ODD_NAME, potteryFiles, WHEEL } from '../support/pottery.js';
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

test('every form of address opens its node', async ({ page, site }) => {
  const addresses = [
    'pottery/#Wedging',
    'pottery#wedging',
    'pottery/Wedging.html',
    '?info:pottery#Wedging',
    '?info:(pottery)Wedging',
    '?info:/pottery/Wedging',
    '?info://localhost/usr/info/pottery.info#Wedging',
    `?${encodeURIComponent('web+info:pottery#Wedging')}`,
    '?info:wedge',
  ];
  for (const address of addresses) {
    await page.goto('about:blank');
    await page.goto(site + address);
    await expectTitle(page, '1.1 Wedging');
  }
});

test('a page has its trail, pointers, menu and real links', async ({ page, site }) => {
  await visit(page, `${site}pottery/#Clay`);
  await expect(page).toHaveTitle('1 Clay – Pottery');
  await expect(link(page, 'Pedal (wheel)')).toHaveAttribute('href', '/wheel/#Pedal');
  await expect(link(page, 'Dired (emacs)')).toHaveAttribute('href', /^https:\/\/www\.gnu\.org\//);
  await expect(main(page).locator('.broken-link')).toHaveText('Nowhere');
  await link(page, 'Wedging').click();
  await expect(page.getByRole('navigation', { name: 'Breadcrumb' }).getByRole('link')).toHaveText([
    'Pottery',
    'Clay',
  ]);
  await page.getByRole('link', { name: 'Next', exact: true }).click();
  await expectTitle(page, '1.2 Drying');
  await page
    .getByRole('navigation', { name: 'Reading order' })
    .getByRole('link', { name: 'Read on' })
    .click();
  await expectTitle(page, '2 Glaze');
  await expectImage(page, 'A kiln');
});

test('an odd name survives a reload, and is copied as a link and a URI', async ({ page, site, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await visit(page, `${site}pottery/`);
  await link(page, ODD_NAME).click();
  await page.reload();
  await expectTitle(page, '4 Odd');
  for (const [name, prefix] of [
    ['Copy link', `${site}pottery/#`],
    ['Copy info: URI', 'info:pottery#'],
  ]) {
    await (name === 'Copy link' ? page.getByRole('button', { name }).click() : useTool(page, name));
    await expect
      .poll(() => page.evaluate(() => navigator.clipboard.readText()))
      .toBe(prefix + encodeURIComponent(ODD_NAME));
  }
});

test('anchors and index entries land on their line in both views', async ({ page, site }) => {
  await visit(page, `${site}pottery/#Clay`);
  await link(page, 'the last cone').click();
  await expectMarked(page, 'Cone ten is the hottest');
  await useTool(page, 'Original text');
  await expect(main(page).locator('pre mark').first()).toContainText('Cone ten is the hottest');
  await expectMarked(page, 'Cone ten');

  await page.reload();
  await page.goto(`${site}pottery/#Index`);
  await main(page).locator('pre').getByRole('link', { name: '--color' }).click();
  await expectMarked(page, 'firing.  Pass ‘--color’');
});

test('Back, Forward and reload restore the scroll position of a long node', async ({ page, site }) => {
  await visit(page, `${site}pottery/#cone%20ten`);
  await expectMarked(page, 'Cone ten');
  await page.mouse.wheel(0, -300);
  await expect.poll(async () => (await link(page, 'Clay').boundingBox()).y).toBeGreaterThan(400);
  const { y } = await link(page, 'Clay').boundingBox();
  const expectRestored = () =>
    expect.poll(async () => Math.abs((await link(page, 'Clay').boundingBox()).y - y)).toBeLessThan(3);

  await link(page, 'Clay').click();
  await expectTitle(page, '1 Clay');
  await page.goBack();
  await expectRestored();
  await page.reload();
  await expectRestored();
  await page.goForward();
  await expectTitle(page, '1 Clay');
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test('a very long node opens at its line, and then fills in round it', async ({ page, start }) => {
  const paragraphs = Array.from({ length: 3000 }, (_, index) => `@anchor{p${index}}Paragraph ${index}.`);
  const { url } = await start.serve([
    writeFolder({
      'm.info': makeInfo([
        { name: 'Top', text: '*Note p1500::.' },
        { name: 'Long', text: heading('Long') + paragraphs.join('\n\n') },
      ]),
    }),
  ]);
  await visit(page, `${url}m/`);
  await link(page, 'p1500').click();
  await expect(main(page).locator('p')).toHaveCount(3000);
  await expectMarked(page, 'Paragraph 1500.');
  await expect(main(page).locator('mark')).toBeFocused();
});

test('footnotes link there and back, and an index has a letter bar', async ({ page, site }) => {
  await visit(page, `${site}pottery/#Clay`);
  await page.locator('[role=doc-noteref]').click();
  await expectMarked(page, 'Geologists');
  await page.locator('[role=doc-backlink]').click();
  await expectMarked(page, 'Clay is mud');
  await page.goto(`${site}pottery/#Index`);
  await link(page, 'T').click();
  await expectMarked(page, 't note 541');
});

test('references and footnotes have a preview on hover and focus', async ({ page, site }) => {
  await visit(page, `${site}pottery/#Clay`);
  await page.getByRole('navigation', { name: 'Contents' }).waitFor();
  await link(page, 'the last cone').hover();
  await expect(page.getByRole('tooltip')).toContainText('Cone ten is the hottest');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('tooltip')).toBeHidden();
  await page.locator('[role=doc-noteref]').focus();
  await expect(page.getByRole('tooltip')).toContainText('Geologists disagree');
});

test('the whole manual, or a chapter, is one page that prints without controls', async ({ page, site }) => {
  await visit(page, `${site}pottery/#Clay`);
  await useTool(page, 'Chapter on one page');
  await expect(main(page).locator('h1, h2')).toHaveText(['1 Clay', '1.1 Wedging', '1.2 Drying']);
  await page.goto(`${site}pottery/#*`);
  await expect(main(page).locator('section > :is(h1, h2, h3)')).toHaveCount(8);
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('banner')).toBeHidden();
});

test('the directory has sections, absent manuals apart, and a filter', async ({ page, site }) => {
  await visit(page, site);
  await expect(main(page).locator('summary')).toContainText(['Crafts', 'Listed, but not installed']);
  await page.getByRole('searchbox').fill('knead');
  await expect(main(page).locator('.matches a').first()).toHaveText('wedge');
  await page.keyboard.press('Enter');
  await expectTitle(page, '1.1 Wedging');
});

test('bookmarks and the place in each manual last', async ({ page, site }) => {
  await visit(page, `${site}pottery/#Glaze`);
  await page.getByRole('button', { name: 'Bookmark', exact: true }).click();
  await page.keyboard.press('n');
  await expectTitle(page, '3 Firing');
  await visit(page, site);
  await page.getByRole('button', { name: 'Bookmarks and history' }).click();
  await expect(page.getByRole('dialog').getByRole('link')).toHaveText([
    '2 Glaze',
    '3 Firing',
    '3 Firing',
    '2 Glaze',
  ]);
  await page.goto(`${site}pottery/`);
  await expect(page.getByText('Continue reading at')).toContainText('3 Firing');
});

test('the contents follow the node among 5,000, and keep their branches and position', async ({
  page,
  start,
}) => {
  const nodes = Array.from({ length: 5000 }, (_, index) => ({
    name: `N${index}`,
    up: index % 2 ? `N${index - 1}` : 'Top',
  }));
  const { url } = await start.serve([
    writeFolder({ 'm.info': makeInfo([{ name: 'Top' }, ...nodes, { name: 'Loop', up: 'Loop' }]) }),
  ]);
  await visit(page, `${url}m/#N4001`);
  const contents = page.getByRole('navigation', { name: 'Contents' });
  await expect(contents.locator('[aria-current]')).toHaveText('N4001');
  await expect(contents.locator('[aria-current]')).toBeInViewport();
  await contents.locator('[aria-label="Sections of N4004"]').click();
  const top = await contents.evaluate((element) => element.scrollTop);
  await contents.getByText('N4002').click();
  await expect(contents.locator('[aria-current]')).toHaveText('N4002');
  await expect(contents.getByText(/^N400[15]$/)).toHaveCount(2);
  expect(await contents.evaluate((element) => element.scrollTop)).toBe(top);
  await expect(contents.getByText('Loop')).toHaveCount(1);
});

test('an open page shows a rebuilt manual', async ({ page, start }) => {
  const folder = writeFolder(potteryFiles());
  await visit(page, `${(await start.serve([folder])).url}pottery/`);
  writeFolder(potteryFiles({ edition: 'second' }), folder);
  await expect(main(page)).toContainText('second edition');
});

test.describe('failures', () => {
  test('an unknown node offers near names', async ({ page, site }) => {
    await visit(page, `${site}pottery/#Wedgeing`);
    await link(page, 'Wedging').click();
    await expectTitle(page, '1.1 Wedging');
  });

  test('a missing subfile is named and the rest stays readable', async ({ page, start }) => {
    const files = splitInfo(WHEEL, 'wheel.info');
    delete files['wheel.info-2'];
    await visit(page, `${(await start.serve([writeFolder(files)])).url}wheel/`);
    await expectTitle(page, 'The Wheel');
    await link(page, 'Pedal').click();
    await expect(main(page)).toContainText('wheel.info-2: this subfile of wheel.info is missing');
  });

  test('a download shows progress, and one that drops can be retried', async ({ page, site, start }) => {
    const host = await start.files(
      writeFolder({ 'm.info': makeInfo([{ name: 'Top', text: heading('Far Away') }]) }),
      { headers: { 'access-control-allow-origin': '*' } },
    );
    const stalled = [];
    host.intercept = (_, response) => {
      response
        .writeHead(200, { 'access-control-allow-origin': '*', 'content-length': 9999 })
        .write('This is');
      return stalled.push(response);
    };
    await page.goto(`${site}?url=${host.url}m.info`);
    await expect(page.getByText('Loading m.info')).toBeVisible();
    host.intercept = undefined;
    stalled[0].destroy();
    await page.getByRole('button', { name: 'Retry' }).click();
    await expectTitle(page, 'Far Away');
  });

  for (const [how, crash] of [
    [
      'throws',
      () =>
        void setTimeout(() => {
          throw new Error('on purpose');
        }),
    ],
    ['vanishes', () => void setTimeout(close)],
  ]) {
    test(`reading goes on after the worker ${how}`, async ({ page, site }) => {
      await visit(page, `${site}pottery/`);
      const [worker] = page.workers();
      await Promise.all([worker.waitForEvent('close'), worker.evaluate(crash)]);
      await link(page, 'Glaze').click();
      await expectTitle(page, '2 Glaze');
    });
  }
});
