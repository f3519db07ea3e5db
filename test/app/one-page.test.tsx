// @vitest-environment jsdom
import { screen, within } from '@testing-library/react';
import { expect, test } from 'vitest';
import { arrivalAt, here, main, openApp } from '../support/app.tsx';
import { kiln } from '../support/kiln.js';

const openKiln = (address) => openApp(`kiln/${address}`, { files: { 'kiln.info': kiln() } });

test('a leaf offers its chapter, which opens at the leaf', async () => {
  await openKiln('#Options');
  expect(screen.getByRole('link', { name: 'Chapter on one page' }).href).toMatch(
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
  await user.click(await screen.findByRole('button', { name: 'Copy info: URI' }));
  expect(await navigator.clipboard.readText()).toBe('info:kiln#Options');
  await user.click(screen.getByRole('link', { name: 'This node alone' }));
  await arrivalAt('2.2 Options');
  expect(here()).toBe('kiln/#Options');
});
