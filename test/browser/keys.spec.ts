import { READING_ORDER } from '../support/pottery.js';
import { expect, expectMarked, expectTitle, main, test, visit } from './fixtures.ts';

test('Space visits every node once, in order, and Backspace returns to the end of the one before', async ({
  page,
  site,
}) => {
  await visit(page, `${site}pottery/`);
  const visited = ['Top'];
  while (!(await page.getByText('This is the end of the manual').isVisible())) {
    await page.keyboard.press('Space');
    await page.locator('.loading').waitFor({ state: 'detached' });
    const node = decodeURIComponent(new URL(page.url()).hash.slice(1)) || 'Top';
    if (node !== visited.at(-1)) visited.push(node);
  }
  expect(visited).toEqual(READING_ORDER);

  await page.goto(`${site}pottery/#Firing`);
  await expectTitle(page, '3 Firing');
  await page.keyboard.press(']');
  await expectTitle(page, '4 Odd');
  await page.keyboard.press('Backspace');
  await expectTitle(page, '3 Firing');
  await expect(main(page).getByText('Firing note 40 stands').last()).toBeInViewport();
});

test("Info's keys move as in Info", async ({ page, site }) => {
  await visit(page, `${site}pottery/`);
  const steps = [
    ['1', '1 Clay'],
    ['n', '2 Glaze'],
    ['p', '1 Clay'],
    [']', '1.1 Wedging'],
    ['u', '1 Clay'],
    ['l', '1.1 Wedging'],
    ['r', '1 Clay'],
    ['[', 'Pottery'],
    ['>', 'Index'],
    ['<', 'Pottery'],
    ['mgla\n', '2 Glaze'],
    ['t', 'Pottery'],
    ['1nn', '3 Firing'],
    ['fclay\n', '1 Clay'],
    ['gdrying\n', '1.2 Drying'],
    ['g(wheel)Pedal\n', 'Pedal'],
    ['g*\n', 'The Wheel'],
    ['d', 'Manuals'],
  ];
  for (const [keys, title] of steps) {
    await page.keyboard.type(keys);
    await expectTitle(page, title);
  }
});

test('i looks up the index, and the comma goes on', async ({ page, site }) => {
  await visit(page, `${site}pottery/`);
  await page.keyboard.type('icone\n');
  await expectMarked(page, 'Cone ten');
  await page.keyboard.press(',');
  await expectMarked(page, 'Clay is mud');
});

test("keys leave typing and the browser's shortcuts alone, and can be turned off", async ({ page, site }) => {
  await visit(page, site);
  await page.getByRole('searchbox').pressSequentially('dn? 1');
  await expect(page.getByRole('searchbox')).toHaveValue('dn? 1');

  await visit(page, `${site}pottery/`);
  await page.keyboard.press('Alt+n');
  await page.keyboard.press('?');
  await page.getByRole('checkbox', { name: 'Single-key shortcuts' }).uncheck();
  await page.reload();
  await expectTitle(page, 'Pottery');
  await page.keyboard.press('n');
  expect(page.url()).toBe(`${site}pottery/`);

  await page.getByRole('button', { name: 'Keys and commands' }).click();
  await page.getByRole('button', { name: 'Last node' }).click();
  await expectTitle(page, 'Index');
});
