import { serve } from '../test/support/servers.js';
import { hrefOf, inNewPage, visit } from './in-page.js';
import { median, printLimit, printRatio, probe, repeat, timeCommand } from './measure.js';

const GUIDE = new URL('../public/_infolio/guide', import.meta.url).pathname;
const RUNS = 9;

/** A reader takes at least this long from starting the server to following a link. */
const AFTER_START_MS = 2000;

/** Each visit has a new profile, and each first visit a new server with both manuals. The manuals take turns. */
export async function benchServing(browser, large, small) {
  const timesAt = async (page, server, manual, node) => {
    const painted = await visit(page, hrefOf(server.url, manual, node));
    return { painted, contents: (await page.evaluate(() => window.firstContents)) - painted };
  };
  const visits = async (manual, run) => {
    let server;
    const firstVisit = (wait) =>
      inNewPage(browser, async (page) => {
        server?.stop();
        server = await serve([large.file, small.file]);
        await page.waitForTimeout(wait);
        return timesAt(page, server, manual, manual.spread(RUNS)[run]);
      });
    const [first, atOnce] = [await firstVisit(AFTER_START_MS), await firstVisit(0)];
    const second = await inNewPage(browser, (page) =>
      timesAt(page, server, manual, manual.anchors(RUNS)[run]),
    );
    server.stop();
    return { first, atOnce, second };
  };
  const runs = await repeat(RUNS, async (run) => [await visits(large, run), await visits(small, run)]);
  const figure = (manual, visit, time) => median(runs.map((run) => run[manual][visit][time]));
  for (const [work, visit] of [
    ['`serve`: a first visit to a node', 'first'],
    ['The same, the moment the server is up', 'atOnce'],
    ['A second visit, to an anchor', 'second'],
  ])
    printRatio(work, figure(0, visit, 'painted'), 'ms', small.name, figure(1, visit, 'painted'), 1.25);
  printLimit('The contents, after the node', figure(0, 'first', 'contents'), 'ms', 200);
  printLimit('The same, the moment the server is up', figure(0, 'atOnce', 'contents'), 'ms', 200);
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
  printRatio('Choosing the file, to Top painted', median(times), 'ms', '`info -n Top`', info, 1);
}

/** It has no target, and is only there to catch regressions. */
export async function benchLibrary({ file, node }) {
  printLimit('Library: open and render a node', median(await repeat(RUNS, () => probe(file, node).ms)), 'ms');
}
