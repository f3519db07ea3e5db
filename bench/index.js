import { chromium } from '@playwright/test';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { cpus, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { launchOptions } from '../test/support/browsers.js';
import { benchBuild, benchTransfers } from './building.js';
import { printHead } from './measure.js';
import { benchChoosing, benchLibrary, benchServing } from './opening.js';
import { benchLinks } from './reading.js';
import { benchLargeLibrary, benchLargeManual, benchWorstCases } from './scaling.js';
import { benchSearch } from './searching.js';
import { survey } from './survey.js';

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string', multiple: true } },
});
if (positionals.length < 2) {
  console.error('usage: npm run bench -- LARGE.info.gz SMALL.info.gz [SOURCE.texi...] [--only PART]...');
  process.exit(1);
}
const [largeFile, smallFile, ...sources] = positionals.map((path) => realpathSync(path));
const [large, small] = [await survey(largeFile), await survey(smallFile)];
const scratch = mkdtempSync(join(tmpdir(), 'infolio-bench-'));
const browser = await chromium.launch(launchOptions());

const PARTS = {
  serve: () => benchServing(browser, large, small, scratch),
  choose: () => benchChoosing(browser, large),
  links: () => benchLinks(browser, large, scratch),
  search: () => benchSearch(browser, large, scratch),
  transfers: () => benchTransfers(browser, large, scratch),
  build: () => sources.forEach((source) => benchBuild(source, scratch)),
  library: () => benchLibrary(large),
  scale: () => benchLargeManual(scratch).then(() => benchLargeLibrary(browser, scratch)),
  hostile: benchWorstCases,
};

try {
  for (const { name, size, nodeCount } of [large, small])
    console.log(`${name}: ${(size / 1e6).toFixed(1)} MB, ${nodeCount} nodes`);
  console.log(
    `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB; Node ${process.version}; Chromium ${browser.version()}\n`,
  );
  printHead();
  for (const part of values.only ?? Object.keys(PARTS)) {
    if (!PARTS[part]) throw new Error(`There is no part “${part}”, only ${Object.keys(PARTS).join(', ')}.`);
    await PARTS[part]();
  }
} finally {
  await browser.close();
  rmSync(scratch, { recursive: true });
}
