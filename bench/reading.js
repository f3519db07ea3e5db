import { serve, serveFiles } from '../test/support/servers.js';
import { builtSite } from './building.js';
import { hrefOf, inNewPage, visit } from './in-page.js';
import { median, percentile, printFigure, repeat, withEmptyCache } from './measure.js';

/** A very quick reader's time on a page. */
const STAY_MS = 150;
/** A quick reader's time from pointing at a link to clicking it. */
const HOVER_MS = 150;

export async function benchLinks(browser, manual, scratch) {
  const servers = {
    'under `serve`': () => serve([manual.file], { env: withEmptyCache(scratch) }),
    'on a built site': () => serveFiles(builtSite(manual, scratch)),
  };
  for (const [where, start] of Object.entries(servers))
    for (const hoverMs of [0, HOVER_MS]) {
      const times = await timeLinks(browser, manual, await start(), hoverMs);
      const work = `Following a link ${where}${hoverMs ? `, after hovering for ${hoverMs} ms` : ''}`;
      printFigure(`${work}, until painted: median of ${times.length}`, median(times), 'ms');
      printFigure('The same, 99th percentile', percentile(times, 0.99), 'ms');
    }
}

function timeLinks(browser, manual, server, hoverMs) {
  const follow = async ([href, hoverMs]) => {
    const link = Object.assign(document.createElement('a'), { href });
    document.getElementById('app').append(link);
    if (hoverMs) {
      link.dispatchEvent(new PointerEvent('pointerover', { bubbles: true }));
      await new Promise((resolve) => setTimeout(resolve, hoverMs));
    }
    const before = document.querySelector('main h1');
    const start = performance.now();
    link.click();
    await window.until(() => document.querySelector('main h1') !== before);
    link.remove();
    return (await window.painted()) - start;
  };
  return inNewPage(browser, async (page) => {
    await visit(page, hrefOf(server.url, manual, manual.node));
    await page.waitForTimeout(3000);
    return repeat(manual.linkTargets.length, async (index) => {
      await page.waitForTimeout(STAY_MS);
      return page.evaluate(follow, [hrefOf(server.url, manual, manual.linkTargets[index]), hoverMs]);
    });
  }).finally(server.stop);
}
