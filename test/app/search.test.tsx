// @vitest-environment jsdom
import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { arrivalAt, here, marked, openApp } from '../support/app.tsx';

test('a text hit has an excerpt, and is marked on its page', async () => {
  const { user } = await openApp('pottery/');
  await user.keyboard('sknead');
  await user.click(await screen.findByRole('option', { name: /Knead out the air/ }));
  await arrivalAt('1.1 Wedging');
  expect(marked()).toBe('Knead');
});

test('a search is noted in the address, and closing it takes it out', async () => {
  const { user } = await openApp('pottery/#Clay');
  await user.keyboard('/mud');
  await expect.poll(here).toBe('pottery/?q=mud#Clay');
  await user.click(await screen.findByRole('button', { name: 'Close' }));
  await expect.poll(here).toBe('pottery/#Clay');
});

test('an address with a search opens it, here in all manuals', async () => {
  await openApp('pottery/?q=lump&in=all');
  expect((await screen.findByRole('option')).textContent).toContain('wheel');
});

test('the comma goes on to the next match in the index', async () => {
  const { user } = await openApp('pottery/');
  await user.keyboard('icone{Enter}');
  await arrivalAt('3 Firing');
  await user.keyboard(',');
  await arrivalAt('1 Clay');
  expect(marked()).toContain('Clay is mud');
});
