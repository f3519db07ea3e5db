import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { openManual } from '../dist/node/index.js';
import { makeInfo } from '../test/support/info.js';
import { serve } from '../test/support/servers.js';
import { WORST_CASES } from '../test/support/worst-cases.js';
import { infoOfSize } from './generate.js';
import { median, printFigure, printRatio, probe, repeat } from './measure.js';

export async function benchLargeManual(scratch) {
  const [small, large] = await repeat(2, async (step) => {
    const file = join(scratch, `size-${step}.info.gz`);
    writeFileSync(file, gzipSync(infoOfSize(20e6 * 10 ** step, 'size.info'), { level: 1 }));
    const runs = await repeat(3, () => probe(file, 'Node 100'));
    return { ms: median(runs.map(({ ms }) => ms)), megabytes: runs[0].bytes / 1e6 };
  });
  printRatio('A 200 MB manual: open and render', large.ms, 'ms', '20 MB', small.ms);
  printRatio('A 200 MB manual: memory held', large.megabytes, 'MB', '20 MB', small.megabytes);
}

export async function benchLargeLibrary(browser, scratch) {
  const [few, many] = await repeat(2, async (step) => {
    const folder = join(scratch, `library-${step}`);
    mkdirSync(folder);
    const content = gzipSync(infoOfSize(200_000, 'manual.info'));
    for (let index = 0; index < 50 * 10 ** step; index++)
      writeFileSync(join(folder, `manual${index}.info.gz`), content);
    const page = await browser.newPage();
    let downloads = 0;
    page.context().on('request', (request) => (downloads += Number(request.url().includes('/manuals/'))));
    const start = performance.now();
    const server = await serve([folder]);
    await page.goto(server.url);
    await page.getByRole('link', { name: 'manual49', exact: true }).waitFor();
    const ms = performance.now() - start;
    await page.waitForTimeout(1000);
    await page.close();
    server.stop();
    return { ms, downloads };
  });
  printRatio('500 manuals: from `serve` to the directory shown', many.ms, 'ms', '50 manuals', few.ms);
  printFigure('500 manuals: downloads by the directory page', many.downloads, '');
}

/** Quadratic work would take sixteen times as long for four times the text. */
export async function benchWorstCases() {
  const cases = [];
  for (const [name, textOfSize] of Object.entries(WORST_CASES)) {
    const [quarter, whole] = await repeat(2, async (step) => {
      const bytes = Buffer.from(makeInfo([{ name: 'Top', text: textOfSize(250_000 * 4 ** step) }]));
      const start = performance.now();
      await (await openManual([['m.info', bytes]])).html();
      return performance.now() - start;
    });
    cases.push({ name, quarter, whole });
  }
  const slowest = cases.reduce((a, b) => (b.whole > a.whole ? b : a));
  printRatio(
    `Slowest of ${cases.length} hostile megabytes (${slowest.name})`,
    slowest.whole,
    'ms',
    'a quarter of it',
    slowest.quarter,
  );
}
