import { serve } from '../test/support/servers.js';
import { hrefOf, inNewPage, visit } from './in-page.js';
import { median, percentile, printLimit, printRatio, repeat } from './measure.js';

/** A quick reader's time on a page, in which its colours and links arrive. */
const STAY_MS = 150;

export async function benchLinks(browser, manual) {
  const server = await serve([manual.file]);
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
  printLimit(`Following a link, until painted: median of ${times.length}`, median(times), 'ms', 25);
  printLimit('The same, 99th percentile', percentile(times, 0.99), 'ms', 80);
}

/** From the keystroke that makes the query this text until its answer is painted. */
async function timeQuery(page, text, answer) {
  await page.evaluate((selector) => {
    window.elapsed = window.nextEvent('input').then(async (start) => {
      await new Promise((resolve) => setTimeout(resolve));
      return (await window.paintedWith(selector)) - start;
    });
  }, answer);
  await page.getByRole('combobox').fill(text);
  return page.evaluate(() => window.elapsed);
}

export async function benchSearch(browser, manual) {
  const server = await serve([manual.file]);
  const openSearch = async (page) => {
    await visit(page, hrefOf(server.url, manual, manual.node));
    await page.keyboard.press('/');
    await page.getByRole('combobox').waitFor();
  };
  const firsts = await repeat(manual.queries.length - 1, (index) =>
    inNewPage(browser, async (page) => {
      await openSearch(page);
      return timeQuery(page, manual.queries[index].slice(0, 4), 'dialog [role="option"]');
    }),
  );
  printLimit('The first search, at once after opening: first results', median(firsts), 'ms', 300);

  await inNewPage(browser, async (page) => {
    await openSearch(page);
    await page.getByRole('combobox').fill(manual.queries[1]);
    await page.getByText(/^\d+ results?/).waitFor();
    await page.evaluate(() => (window.longTasks.length = 0));
    const typed = manual.queries
      .flatMap((query) => Array.from(query, (_, index) => query.slice(0, index + 1)))
      .filter((text) => !text.endsWith(' '));
    const times = await repeat(typed.length, async (index) => {
      await page.waitForTimeout(80);
      return timeQuery(page, typed[index], 'dialog [data-answered="true"]');
    });
    printLimit('Later keystrokes, until painted: 95th percentile', percentile(times, 0.95), 'ms', 100);
    printLimit(
      'Main-thread tasks over 50 ms meanwhile',
      await page.evaluate(() => window.longTasks.length),
      '',
      0,
    );
    printRatio(
      'The worker’s memory, with search data',
      (await workerBytes(page)) / 1e6,
      'MB',
      'the text',
      manual.size / 1e6,
      4,
    );
  }).finally(server.stop);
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
  let lastId = 0;
  const call = async (method) => {
    const id = ++lastId;
    const answered = new Promise((resolve) =>
      session.on('Target.receivedMessageFromTarget', ({ message }) => {
        const answer = JSON.parse(message);
        if (answer.id === id) resolve(answer.result);
      }),
    );
    await session.send('Target.sendMessageToTarget', {
      sessionId,
      message: JSON.stringify({ id, method }),
    });
    return answered;
  };
  await call('HeapProfiler.collectGarbage');
  await call('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await call('Runtime.getHeapUsage');
  return usedSize + backingStorageSize;
}
