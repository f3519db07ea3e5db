// @vitest-environment jsdom
import { screen, within } from '@testing-library/react';
import { expect, test } from 'vitest';
import { MOST_OUTLINED_NODES } from '../../src/app/reading/on-this-page.tsx';
import { MOST_NODES_IN_CHAPTER } from '../../src/library/node-page.ts';
import { arrivalAt, closeApp, here, main, openApp, textsOf, tool } from '../support/app.tsx';
import { heading, makeInfo } from '../support/info.js';
import { kiln } from '../support/kiln.js';

const openKiln = (address) => openApp(`kiln/${address}`, { files: { 'kiln.info': kiln() } });

test('a leaf offers its chapter, which opens at the leaf', async () => {
  const { user } = await openKiln('#Options');
  expect((await tool(user, 'link', 'Chapter on one page')).href).toMatch(
    /\?view=chapter&to=Options#Reference$/,
  );
});

test('links, the contents and keys stay on the page of the whole manual', async () => {
  const { user } = await openKiln('#*');
  await user.click((await main().findAllByRole('link', { name: 'Options' }))[0]);
  await expect.poll(here).toBe('kiln/?to=Options#*');
  await expect.poll(() => document.activeElement.textContent).toBe('2.2 Options');
  await user.keyboard('p');
  await expect.poll(here).toBe('kiln/?to=Functions#*');
  await user.click(
    within(screen.getByRole('navigation', { name: 'Contents' })).getByRole('link', { name: '1 Use' }),
  );
  await expect.poll(here).toBe('kiln/?to=Use#*');
});

test('a link out of a chapter leads to the other chapter on one page', async () => {
  const { user } = await openKiln('?view=chapter#Reference');
  await user.click(await main().findByRole('link', { name: 'Use' }));
  await arrivalAt('1 Use');
  expect(here()).toBe('kiln/?view=chapter&to=Use#Use');
});

test('the tools are about the node in view, and lead back to it alone', async () => {
  const { user } = await openKiln('?view=chapter&to=Options#Reference');
  await user.click(await tool(user, 'button', 'Copy info: URI'));
  expect(await navigator.clipboard.readText()).toBe('info:kiln#Options');
  await user.click(await tool(user, 'link', 'This node alone'));
  await arrivalAt('2.2 Options');
  expect(here()).toBe('kiln/#Options');
});

const outline = () => within(screen.getByRole('navigation', { name: 'On this page' }));

test('the choice of chapters is remembered, until the reader asks for one node', async () => {
  const first = await openKiln('#Options');
  await first.user.click(await tool(first.user, 'link', 'Chapter on one page'));
  await arrivalAt('2 Reference');
  closeApp();

  const { user, storage } = await openKiln('?at=kiln-fire#Functions');
  await arrivalAt('2 Reference');
  expect(here()).toBe('kiln/?at=kiln-fire#Functions');
  await expect
    .poll(() => textsOf(outline().getAllByRole('link')))
    .toEqual(expect.arrayContaining(['Functions', 'kiln-fire', 'Options', 'Rare ones']));
  await user.click(screen.getByRole('link', { name: 'Read node by node' }));
  await arrivalAt('2.1 Functions');
  expect(storage.settings.get().isByChapter).toBe(false);
});

/** A part of `size` nodes, in which a module has one section. */
function openPart(size, address) {
  const others = Array.from({ length: size - 3 }, (_, index) => ({ name: `Other ${index}`, up: 'Part' }));
  const nodes = [
    { name: 'Top' },
    { name: 'Part' },
    { name: 'Module', up: 'Part' },
    { name: 'Usage', up: 'Module', text: `${heading('Usage')} -- Function: dump pot\n     Dumps.` },
    ...others,
  ];
  return openApp(`m/${address}`, { files: { 'm.info': makeInfo(nodes) } });
}

test.each([
  [MOST_NODES_IN_CHAPTER, 'Part'],
  [MOST_NODES_IN_CHAPTER + 1, 'Module'],
])('in a part of %i nodes, the chapter that is shown is %s', async (size, title) => {
  localStorage.setItem('infolio:settings', '{"version":1,"value":{"isByChapter":true}}');
  await openPart(size, '#Usage');
  expect((await screen.findByRole('heading', { level: 1 })).textContent).toBe(title);
});

test.each([
  [MOST_OUTLINED_NODES, 'Module'],
  [MOST_OUTLINED_NODES + 1, 'dump'],
])('on a page of %i nodes, the outline starts with %s', async (size, row) => {
  await openPart(size, '?view=chapter&to=Usage#Part');
  expect(document.querySelector('.on-this-page a').textContent).toBe(row);
});
