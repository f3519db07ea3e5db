import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { CLI, serve, serveFiles } from '../test/support/servers.js';
import { median, percentile, printLimit, printRatio, repeat } from './measure.js';

const GUIDE = new URL('../public/_infolio/guide', import.meta.url).pathname;

/** Helpers inside the page, so that no round trip to the driver is timed. */
function addHelpers() {
  window.until = (isTrue) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => isTrue() && (observer.disconnect(), resolve()));
      observer.observe(document, { subtree: true, childList: true, characterData: true, attributes: true });
    });
  window.painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  window.follow = async (href) => {
    const link = Object.assign(document.createElement('a'), { href });
    document.getElementById('app').append(link);
    const before = document.querySelector('main h1');
    const changed = window.until(() => document.querySelector('main h1') !== before);
    const start = performance.now();
    link.click();
    await changed;
    const content = performance.now() - start;
    link.remove();
    await window.painted();
    return { content, painted: performance.now() - start };
  };
  window.longTasks = [];
  new PerformanceObserver((list) =>
    window.longTasks.push(...list.getEntries().map(({ duration }) => duration)),
  ).observe({ type: 'longtask' });
}

async function inNewPage(browser, url, work) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 } });
  const page = await context.newPage();
  await page.addInitScript(addHelpers);
  await page.goto(url);
  await page.locator('#app main h1').waitFor();
  await page.waitForTimeout(1000);
  return work(page).finally(() => context.close());
}

export async function benchChoosing(browser, { file }, infoMs) {
  const server = await serve([GUIDE]);
  const choose = async (page) => {
    await page.evaluate(() => {
      const chosen = new Promise((resolve) =>
        addEventListener('change', () => resolve(performance.now()), true),
      );
      window.elapsed = window
        .until(() => document.querySelector('main.content h1'))
        .then(window.painted)
        .then(async () => performance.now() - (await chosen));
    });
    await page.locator('input[type=file]').first().setInputFiles(file);
    return page.evaluate(() => window.elapsed);
  };
  const times = await repeat(5, () => inNewPage(browser, server.url, choose)).finally(server.stop);
  printRatio('Browser: from choosing the file to Top painted', median(times), 'ms', '`info -n`', infoMs, 1.5);
}

export async function benchReading(browser, manual) {
  const server = await serve([manual.file]);
  const hrefOf = (node) => `${server.url}${encodeURIComponent(manual.name)}/#${encodeURIComponent(node)}`;
  await inNewPage(browser, hrefOf(manual.node), async (page) => {
    await benchLinks(page, manual.linkTargets.map(hrefOf));
    await benchSearch(page, manual.queries);
    printRatio(
      'Browser: memory held by the worker, with search data',
      (await workerBytes(page)) / 1e6,
      'MB',
      'the text',
      manual.size / 1e6,
      3,
    );
  });
  for (const node of manual.largest) await benchLongNode(browser, node, hrefOf(node), hrefOf(manual.node));
  server.stop();
}

async function benchLinks(page, hrefs) {
  const times = await repeat(hrefs.length, async (index) => {
    await page.waitForTimeout(30);
    return (await page.evaluate((href) => window.follow(href), hrefs[index])).content;
  });
  printLimit(`Following a link, median of ${times.length}`, median(times), 'ms', 16);
  printLimit('Following a link, 99th percentile', percentile(times, 0.99), 'ms', 50);
}

/** Each run has a new page, since the app remembers the last few nodes. */
async function benchLongNode(browser, node, href, start) {
  const visit = async (page) => {
    const painted = await page.evaluate(async (own) => {
      const start = performance.now();
      await window.follow(own);
      // What shows first is a glance, which cannot be scrolled far.
      const isWhole = () => document.querySelector('main[aria-busy="false"]');
      if (!isWhole()) await window.until(isWhole).then(window.painted);
      return performance.now() - start;
    }, href);
    const frames = await page.evaluate(async () => {
      const stamps = [];
      while (stamps.length < 180) {
        scrollBy(0, 100);
        stamps.push(await new Promise(requestAnimationFrame));
      }
      return stamps.slice(1).map((stamp, index) => stamp - stamps[index]);
    });
    return { painted, frames };
  };
  const runs = await repeat(3, () => inNewPage(browser, start, visit));
  printLimit(`Node “${node}” whole and painted`, median(runs.map(({ painted }) => painted)), 'ms', 300);
  printLimit(
    'Scrolling it at once, 95th percentile frame',
    percentile(
      runs.flatMap(({ frames }) => frames),
      0.95,
    ),
    'ms',
    34,
  );
}

async function benchSearch(page, queries) {
  await page.evaluate(() => (window.longTasks = []));
  await page.keyboard.press('/');
  const field = page.getByRole('combobox');
  await field.fill(queries[0]);
  await page.getByRole('group', { name: 'Text' }).waitFor();
  const keystrokes = async (kind) => {
    await page.getByRole('radio', { name: kind }).check();
    const typed = queries
      .flatMap((query) => Array.from(query, (_, index) => query.slice(0, index + 1)))
      .filter((text) => !text.endsWith(' '));
    return repeat(typed.length, async (index) => {
      await page.waitForTimeout(80);
      await page.evaluate(() => {
        const start = new Promise((resolve) =>
          addEventListener('input', () => resolve(performance.now()), { capture: true, once: true }),
        );
        window.elapsed = start.then(async (at) => {
          await window.until(() => document.querySelector('dialog [data-answered="true"]'));
          return performance.now() - at;
        });
      });
      await field.fill(typed[index]);
      return page.evaluate(() => window.elapsed);
    });
  };
  printLimit(
    'Keystroke to names and index, 95th percentile',
    percentile(await keystrokes('Everything'), 0.95),
    'ms',
    30,
  );
  printLimit(
    'Keystroke to first text hits, 95th percentile',
    percentile(await keystrokes('Text'), 0.95),
    'ms',
    100,
  );
  printLimit(
    'Main-thread tasks over 50 ms while searching',
    await page.evaluate(() => window.longTasks.length),
    '',
    0,
  );
}

/** The worker's heap and buffers after a collection, asked through the page's own debugging session. */
async function workerBytes(page) {
  const session = await page.context().newCDPSession(page);
  const attached = new Promise((resolve) => session.once('Target.attachedToTarget', resolve));
  await session.send('Target.setAutoAttach', {
    autoAttach: true,
    waitForDebuggerOnStart: false,
    flatten: false,
  });
  const { sessionId } = await attached;
  const call = async (method) => {
    const answered = new Promise((resolve) => session.once('Target.receivedMessageFromTarget', resolve));
    await session.send('Target.sendMessageToTarget', {
      sessionId,
      message: JSON.stringify({ id: 1, method }),
    });
    return JSON.parse((await answered).message).result;
  };
  await call('HeapProfiler.collectGarbage');
  await call('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await call('Runtime.getHeapUsage');
  return usedSize + backingStorageSize;
}

/** What a built site sends before a deep link shows, counted gzipped. */
export async function benchFirstVisit(browser, manual, scratch) {
  const site = join(scratch, 'first-visit');
  execFileSync(process.execPath, [CLI, 'build', manual.file, '-o', site]);
  const host = await serveFiles(site, { base: '/' });
  const visits = await repeat(10, async (index) => {
    const context = await browser.newContext();
    const page = await context.newPage();
    host.requests.length = 0;
    await page.addInitScript(addHelpers);
    await page.addInitScript(() =>
      window.until(() => document.querySelector('#app main h1')).then(() => fetch('/shown')),
    );
    await page.goto(
      `${host.url}${encodeURIComponent(manual.name)}/#${encodeURIComponent(manual.linkTargets[index])}`,
    );
    while (!host.requests.includes('/shown')) await page.waitForTimeout(50);
    await context.close();
    const paths = host.requests
      .slice(0, host.requests.indexOf('/shown'))
      .map((path) => decodeURIComponent(path).replace(/\/$/, '/index.html'));
    const kilobytes = (some) =>
      some.reduce((sum, path) => sum + gzipSync(readFileSync(join(site, path))).length, 0) / 1000;
    return { all: kilobytes(paths), scripts: kilobytes(paths.filter((path) => path.endsWith('.js'))) };
  }).finally(host.stop);
  printLimit(
    'JavaScript before the first node, gzipped',
    Math.max(...visits.map(({ scripts }) => scripts)),
    'kB',
    120,
  );
  printLimit(
    'Built site: all of a first visit, gzipped, worst of 10',
    Math.max(...visits.map(({ all }) => all)),
    'kB',
    300,
  );
}
