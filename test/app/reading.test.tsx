// @vitest-environment jsdom
import { screen, within } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { arrivalAt, here, main, marked, openApp, ROOT, textsOf, tool } from '../support/app.tsx';
import { splitInfo } from '../support/info.js';
import { host } from '../support/memory-library.ts';
import { ODD_NAME, potteryFiles, WHEEL } from '../support/pottery.js';

describe('a node', () => {
  test('has its title, trail and neighbours', async () => {
    await openApp('pottery/#Wedging');
    await expect.poll(() => document.title).toBe('1.1 Wedging – Pottery');
    const linksIn = (name) => textsOf(within(screen.getByRole('navigation', { name })).getAllByRole('link'));
    expect(linksIn('Breadcrumb')).toEqual(['Pottery', 'Clay']);
    expect(linksIn('Reading order')).toEqual(['Before this 1 Clay', 'Read on 1.2 Drying']);
  });

  test('a link leads on and takes the focus, and Back returns', async () => {
    const { user } = await openApp('pottery/');
    await user.click(main().getByRole('link', { name: ODD_NAME }));
    expect(await arrivalAt('4 Odd')).toBe(document.activeElement);
    expect(here()).toBe(`pottery/#${encodeURIComponent(ODD_NAME)}`);
    history.back();
    await arrivalAt('Pottery');
  });

  test('a link into another manual is one step in the history', async () => {
    const { user } = await openApp('pottery/#Clay');
    await user.click(main().getByRole('link', { name: 'Pedal (wheel)' }));
    await arrivalAt('Pedal');
    history.back();
    await arrivalAt('1 Clay');
  });

  test('an address in another spelling is replaced by the proper one', async () => {
    const entries = history.length;
    await openApp('?info:wedge');
    await arrivalAt('1.1 Wedging');
    expect([here(), history.length]).toEqual(['pottery/#Wedging', entries]);
  });

  test('an anchor marks its line, and a long node fills in round it', async () => {
    await openApp('pottery/#cone%20ten');
    expect(marked()).toContain('Cone ten is the hottest');
    expect(main().queryByText('Firing note 200 stands here.')).toBeNull();
    await main().findByText('Firing note 200 stands here.');
  });

  test('the original text is one switch away, and the choice is stored', async () => {
    const { user } = await openApp('pottery/#Clay');
    await user.click(await tool(user, 'switch', 'Original text'));
    await expect.poll(() => document.querySelector('main pre')?.textContent).toContain('*Note Nowhere::');
    expect(JSON.parse(localStorage.getItem('infolio:settings')).value.isOriginal).toBe(true);
  });

  test('its link and its URI can be copied', async () => {
    const { user } = await openApp('pottery/#glaze');
    await user.click(screen.getByRole('button', { name: 'Copy link' }));
    expect(await navigator.clipboard.readText()).toBe(`${ROOT}pottery/#Glaze`);
    await user.click(await tool(user, 'button', 'Copy info: URI'));
    expect(await navigator.clipboard.readText()).toBe('info:pottery#Glaze');
  });

  test('a reference has a preview', async () => {
    const { user } = await openApp('pottery/#Clay');
    await user.hover(main().getByRole('link', { name: 'the last cone' }));
    expect((await screen.findByRole('tooltip')).textContent).toContain('Cone ten is the hottest');
  });

  test('a rebuilt manual replaces what is shown', async () => {
    const { web, library } = await openApp('pottery/');
    await host(web, ROOT, potteryFiles({ edition: 'second' }), { edition: 2 });
    await library.ask((service) => service.refresh());
    await main().findByText('This is the second edition.');
  });
});

test('a chapter is one page', async () => {
  const { user } = await openApp('pottery/#Clay');
  await user.click(await tool(user, 'link', 'Chapter on one page'));
  await screen.findByText('Knead out the air.');
  expect(textsOf(main().getAllByRole('heading'))).toEqual(['1 Clay', '1.1 Wedging', '1.2 Drying']);
});

describe('the contents', () => {
  const contents = () => within(screen.getByRole('navigation', { name: 'Contents' }));

  test('open at the node, and follow it', async () => {
    const { user } = await openApp('pottery/#Drying');
    expect((await contents().findByRole('link', { current: 'page' })).textContent).toBe('1.2 Drying');
    await user.click(contents().getByRole('link', { name: '2 Glaze' }));
    await contents().findByRole('link', { current: 'page', name: '2 Glaze' });
  });

  test('close a branch that was left, unless by a click in the tree', async () => {
    const { user } = await openApp('pottery/#Drying');
    const isOpen = () => contents().getByRole('button', { name: 'Sections of 1 Clay' }).ariaExpanded;
    await contents().findByRole('link', { current: 'page' });
    await user.keyboard(']');
    await contents().findByRole('link', { current: 'page', name: '2 Glaze' });
    expect(isOpen()).toBe('false');
    await user.keyboard('[[');
    await contents().findByRole('link', { current: 'page', name: '1.2 Drying' });
    await user.click(contents().getByRole('link', { name: '2 Glaze' }));
    await contents().findByRole('link', { current: 'page', name: '2 Glaze' });
    expect(isOpen()).toBe('true');
  });

  test('keep an open branch while another manual is read', async () => {
    const { user } = await openApp('pottery/#Glaze');
    await user.click(await contents().findByRole('button', { name: 'Sections of 1 Clay' }));
    await user.keyboard('g(wheel)Pedal{Enter}');
    await arrivalAt('Pedal');
    history.back();
    await arrivalAt('2 Glaze');
    expect(contents().getByRole('button', { name: 'Sections of 1 Clay' }).ariaExpanded).toBe('true');
  });
});

describe('a failure', () => {
  test('an unknown node offers near names', async () => {
    const { user } = await openApp('pottery/#Wedgeing');
    await arrivalAt('Node not found');
    await user.click(main().getByRole('link', { name: 'Wedging' }));
    await arrivalAt('1.1 Wedging');
  });

  test('an absent manual offers its home on the web', async () => {
    await openApp('?info:emacs#Dired');
    expect(main().getByRole('link', { name: 'Read it on www.gnu.org' }).href).toMatch(
      /emacs\/Dired\.html#Dired$/,
    );
  });

  test('a missing subfile is named, and Retry fetches it', async () => {
    const { 'wheel.info-2': second, ...files } = splitInfo(WHEEL, 'wheel.info');
    const { user, web } = await openApp('wheel/#Pedal', { files });
    await main().findByText(/wheel\.info-2: this subfile of wheel\.info is missing/);
    await host(web, ROOT, { ...files, 'wheel.info-2': second }, { edition: 2 });
    await user.click(screen.getByRole('button', { name: 'Retry' }));
    await arrivalAt('Pedal');
  });

  test('a fault in the app leaves a page that says so', async () => {
    const { user, library } = await openApp('pottery/');
    const silenced = vi.spyOn(console, 'error').mockImplementation(() => {});
    library.pageQuery = () => {
      throw new Error('A fault on purpose.');
    };
    await user.keyboard('n');
    await arrivalAt('Something went wrong');
    expect(main().getByRole('link', { name: 'All manuals' }).href).toBe(`${ROOT}?info:dir`);
    silenced.mockRestore();
  });
});
