import { writeFolder } from '../support/files.js';
import { WHEEL } from '../support/pottery.js';
import { expect, expectMarked, expectTitle, test, visit } from './fixtures.ts';

const field = (page) => page.getByRole('combobox');

test('results come best first and open at their entry, and Back returns to them', async ({ page, site }) => {
  await visit(page, `${site}pottery/`);
  await page.keyboard.press('Control+k');
  await field(page).fill('glaze.mix');
  await expect(page.getByRole('option').first()).toHaveText(/^glaze\.mix\s+Function/);
  await page.keyboard.press('Enter');
  await expectMarked(page, 'Function');
  await page.goBack();
  await expectTitle(page, 'Pottery');
  await expect(page.getByRole('option').first()).toHaveText(/^glaze\.mix/);
});

test('a text hit has an excerpt and is marked on its page', async ({ page, site }) => {
  await visit(page, `${site}pottery/`);
  await page.keyboard.type('sC-x C-f');
  await expect(page.getByRole('option')).toContainText('to tint it, or type C-x C-f.');
  await page.getByRole('option').click();
  await expectMarked(page, /^C-x C-f$/);
});

test('a search that is noted late does not undo the choice of a result', async ({ page, site }) => {
  await visit(page, `${site}pottery/`);
  await page.getByRole('navigation', { name: 'Contents' }).waitFor();
  // The timer that notes the search is held back, and fires just as the new entry has been pushed.
  await page.evaluate(() => {
    const { setTimeout: later } = window;
    const { pushState } = history;
    let note;
    window.setTimeout = (run, delay, ...args) =>
      delay === 250 ? ((note = run), 0) : later(run, delay, ...args);
    history.pushState = (...args) => {
      pushState.apply(history, args);
      note();
    };
  });
  await page.keyboard.type('sknead\n');
  await expectMarked(page, 'Knead');
  await expect(page).toHaveURL(/mark=Knead#Wedging$/);
});

test('a search has an address, and a pasted URI goes to its node', async ({ page, site }) => {
  await visit(page, `${site}pottery/#Clay`);
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('checkbox', { name: 'All manuals' }).check();
  await field(page).fill('the lump');
  await expect(page).toHaveURL(`${site}pottery/?q=the%20lump&in=all#Clay`);
  await page.reload();
  await expect(page.getByRole('option').first()).toContainText('wheel');
  await field(page).fill('info:wheel#Pedal');
  await page.keyboard.press('Enter');
  await expectTitle(page, 'Pedal');
});

test('a regular expression that is wrong or endless is reported, and the next one works', async ({
  page,
  site,
}) => {
  await visit(page, `${site}pottery/?q=(&kind=regex`);
  const status = page.getByRole('dialog').getByRole('status');
  await expect(status).toContainText('Invalid regular expression');
  await field(page).fill('(a+)+b$');
  await expect(status).toContainText('takes too long');
  await field(page).fill('cone t\\w+ is');
  await page.keyboard.press('Enter');
  await expectMarked(page, /^Cone ten is$/);
});

test('a manual that does not answer holds up the others only briefly, and the search can be stopped', async ({
  page,
  start,
}) => {
  const { url } = await start.serve([writeFolder({ 'a.info': WHEEL, 'b.info': WHEEL, 'c.info': WHEEL })]);
  await page.context().route('**/manuals/c/search.*', () => {});
  await visit(page, `${url}?q=lump`);
  await expect(page.getByRole('option')).toHaveCount(2);
  await expect(page.getByRole('progressbar', { name: 'Text read' })).toBeVisible();
  await page.getByRole('button', { name: 'Stop' }).click();
  await expect(page.getByRole('dialog').getByRole('status')).toHaveText('Stopped.');
});

test('a site of many manuals is searched through its own index', async ({ page, start }) => {
  const files = Object.fromEntries(
    [...'abcdefg'].map((name) => [`${name}.info`, WHEEL.replace('gently', `${name}lowly`)]),
  );
  const { url } = await start.serve([writeFolder(files)]);
  const opened = new Set();
  page.context().on('request', (request) => opened.add(/manuals\/(\w+)\/search/.exec(request.url())?.[1]));
  await visit(page, `${url}?q=glowly`);
  await expect(page.getByRole('option')).toContainText(['Press glowly']);
  expect([...opened].filter(Boolean)).toEqual(['_search', 'g']);
  await field(page).fill('lump');
  await page.getByRole('button', { name: 'Search 2 more' }).click();
  await expect(page.getByRole('option')).toHaveCount(7);
});
