import { serve } from '../test/support/servers.js';
import { hrefOf, inNewPage, visit } from './in-page.js';
import { median, printLimit, printRatio, probe, repeat, timeCommand } from './measure.js';

const GUIDE = new URL('../public/_infolio/guide', import.meta.url).pathname;
const RUNS = 9;

/** Each run has a new server with both manuals, and visits one of them twice. The manuals take turns. */
export async function benchServing(browser, large, small) {
  const visitTwice = async (manual, run) => {
    const server = await serve([large.file, small.file]);
    const timesAt = (node) =>
      inNewPage(browser, async (page) => {
        const painted = await visit(page, hrefOf(server.url, manual, node));
        return { painted, contents: (await page.evaluate(() => window.firstContents)) - painted };
      });
    const first = await timesAt(manual.spread(RUNS)[run]);
    const second = await timesAt(manual.anchors(RUNS)[run]).finally(server.stop);
    return { first: first.painted, second: second.painted, contents: first.contents };
  };
  const runs = await repeat(RUNS, async (run) => [
    await visitTwice(large, run),
    await visitTwice(small, run),
  ]);
  const figures = (key) => [0, 1].map((index) => median(runs.map((run) => run[index][key])));
  for (const [work, key] of [
    ['`serve`: a first visit to a node', 'first'],
    ['`serve`: a second visit, to an anchor', 'second'],
  ])
    printRatio(work, figures(key)[0], 'ms', small.name, figures(key)[1], 1.25);
  printLimit('The contents, after the node', figures('contents')[0], 'ms', 200);
}

export async function benchChoosing(browser, { file }) {
  const server = await serve([GUIDE]);
  const choose = async (page) => {
    await page.goto(server.url);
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
