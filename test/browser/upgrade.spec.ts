import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSite } from '../support/files.js';
import { oldSite, RELEASES } from '../support/old-sites.js';
import { WHEEL } from '../support/pottery.js';
import { expect, expectTitle, main, test, visit } from './fixtures.ts';

test('a tab that was left open through an upgrade reloads itself when it needs code that is gone', async ({
  page,
  start,
}) => {
  const { site } = buildSite({ 'wheel.info': WHEEL });
  const host = await start.files(site);
  await visit(page, `${host.url}wheel/Pedal.html`);

  const catalog = join(site, '_infolio/catalog.json');
  writeFileSync(catalog, JSON.stringify({ ...JSON.parse(readFileSync(catalog, 'utf8')), app: 'next' }));
  let isReloaded = false;
  host.intercept = ({ url }, response) => {
    isReloaded ||= url.includes('.html');
    return !isReloaded && url.endsWith('.js') && response.writeHead(404).end();
  };
  await Promise.all([page.waitForEvent('load'), page.keyboard.press('/')]);
  await expectTitle(page, 'Pedal');
});

for (const release of RELEASES) {
  test(`an offline copy from ${release} is read, and then replaced`, async ({ page, start }) => {
    const host = await start.files(buildSite({ 'wheel.info': WHEEL }).site);
    await visit(page, `${host.url}wheel/`);
    const old = Object.entries(oldSite(release)).map(([path, bytes]) => [path, [...bytes]]);
    const oldCache = await page.evaluate(async (files) => {
      await navigator.serviceWorker.ready;
      const root = new URL('..', location.href);
      localStorage.setItem(`infolio:offline:${root.pathname}`, '{"version":1,"value":["wheel"]}');
      const name = `infolio:${root.pathname}:old`;
      const cache = await caches.open(name);
      for (const [path, bytes] of files)
        if (bytes.length > 0) await cache.put(new URL(path, root), new Response(new Uint8Array(bytes)));
      return name;
    }, old);

    // The new app meets the old copy's catalog when the site's own cannot be had.
    host.intercept = (request) => /catalog|manuals/.test(request.url) && request.socket.destroy();
    await visit(page, `${host.url}wheel/Pedal.html`);
    await expect(main(page)).toContainText('Press gently');

    host.intercept = undefined;
    await visit(page, `${host.url}wheel/`);
    await expect.poll(() => page.evaluate(() => caches.keys())).not.toContain(oldCache);
    host.intercept = (request) => request.socket.destroy();
    await visit(page, `${host.url}wheel/Pedal.html`);
    await expect(main(page)).toContainText('Press gently');
  });
}
