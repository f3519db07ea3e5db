import { serve } from '../test/support/servers.js';
import { hrefOf, inNewPage, visit } from './in-page.js';
import { median, printFigure, printRatio, probe, repeat, timeCommand, withEmptyCache } from './measure.js';

const GUIDE = new URL('../public/_infolio/guide', import.meta.url).pathname;
const RUNS = 9;

/** Each visit has a new profile. The first has a new server with both manuals and an empty cache. The manuals take turns. */
export async function benchServing(browser, large, small, scratch) {
  const timesAt = async (page, server, manual, node) => {
    const painted = await visit(page, hrefOf(server.url, manual, node));
    return { painted, contents: (await page.evaluate(() => window.firstContents)) - painted };
  };
  const visits = async (manual, run) => {
    let server;
    const first = await inNewPage(browser, async (page) => {
      server = await serve([large.file, small.file], { env: withEmptyCache(scratch) });
      return timesAt(page, server, manual, manual.spread(RUNS)[run]);
    });
    const second = await inNewPage(browser, (page) =>
      timesAt(page, server, manual, manual.anchors(RUNS)[run]),
    );
    server.stop();
    return { first, second };
  };
  const runs = await repeat(RUNS, async (run) => [await visits(large, run), await visits(small, run)]);
  const figure = (manual, visit, time) => median(runs.map((run) => run[manual][visit][time]));
  for (const [work, visit] of [
    ['`serve`: a first visit, the moment the server is up', 'first'],
    ['A second visit, to an anchor', 'second'],
  ])
    printRatio(work, figure(0, visit, 'painted'), 'ms', small.name, figure(1, visit, 'painted'));
  printFigure('The contents, after the first visit’s node', figure(0, 'first', 'contents'), 'ms');
}

export async function benchChoosing(browser, { file }) {
  const server = await serve([GUIDE]);
  const choose = async (page) => {
    await page.goto(`${server.url}?info:dir`);
    await page.locator('#app main h1').waitFor();
    // A reader takes at least this long to find the file.
    await page.waitForTimeout(1000);
    await page.evaluate(() => void (window.chosen = window.nextEvent('change')));
    await page.locator('input[type=file]').first().setInputFiles(file);
    return page.evaluate(async () => (await window.firstNode) - (await window.chosen));
  };
  const times = await repeat(RUNS, () => inNewPage(browser, choose)).finally(server.stop);
  const info = timeCommand(['info', '-f', file, '-n', 'Top', '-o', '-'], { runs: RUNS, expect: 'Top' });
  printRatio('Choosing the file, to Top painted', median(times), 'ms', '`info -n Top`', info);
}

export async function benchLibrary({ file, node }) {
  printFigure(
    'Library: open and render a node',
    median(await repeat(RUNS, () => probe(file, node).ms)),
    'ms',
  );
}
