import { serve, serveFiles } from '../test/support/servers.js';
import { builtSite } from './building.js';
import { hrefOf, inNewPage, visit } from './in-page.js';
import { median, percentile, printFigure, repeat, withEmptyCache } from './measure.js';

/** A very quick reader's time on a page. */
const STAY_MS = 150;

export async function benchLinks(browser, manual, scratch) {
  await timeLinks(
    browser,
    manual,
    'under `serve`',
    await serve([manual.file], { env: withEmptyCache(scratch) }),
  );
  await timeLinks(browser, manual, 'on a built site', await serveFiles(builtSite(manual, scratch)));
}

async function timeLinks(browser, manual, where, server) {
  const follow = async (href) => {
    const link = Object.assign(document.createElement('a'), { href });
    document.getElementById('app').append(link);
    const before = document.querySelector('main h1');
    const start = performance.now();
    link.click();
    await window.until(() => document.querySelector('main h1') !== before);
    link.remove();
    return (await window.painted()) - start;
  };
  const times = await inNewPage(browser, async (page) => {
    await visit(page, hrefOf(server.url, manual, manual.node));
    await page.waitForTimeout(3000);
    return repeat(manual.linkTargets.length, async (index) => {
      await page.waitForTimeout(STAY_MS);
      return page.evaluate(follow, hrefOf(server.url, manual, manual.linkTargets[index]));
    });
  }).finally(server.stop);
  printFigure(`Following a link ${where}, until painted: median of ${times.length}`, median(times), 'ms');
  printFigure('The same, 99th percentile', percentile(times, 0.99), 'ms');
}
