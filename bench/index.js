// usage: npm run bench -- [MANUAL.info.gz] [--only PART]
import { chromium } from '@playwright/test';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir, totalmem } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { launchOptions } from '../test/support/browsers.js';
import { benchChoosing, benchFirstVisit, benchReading } from './browser.js';
import { benchBuild, benchOpening } from './command-line.js';
import { infoOfSize } from './generate.js';
import { printHead } from './measure.js';
import { benchLargeLibrary, benchLargeManual, benchWorstCases } from './scaling.js';
import { survey } from './survey.js';

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string', multiple: true } },
});
const wants = (part) => !values.only || values.only.includes(part);
const scratch = mkdtempSync(join(tmpdir(), 'infolio-bench-'));
const browser = await chromium.launch(launchOptions());

try {
  const file = resolve(positionals[0] ?? join(scratch, 'generated.info.gz'));
  if (!positionals[0]) writeFileSync(file, gzipSync(infoOfSize(20e6, 'generated.info')));
  const manual = await survey(file);
  console.log(
    `${manual.name}: ${(manual.size / 1e6).toFixed(1)} MB, ${manual.nodeCount} nodes; the single node is “${manual.node}”`,
  );
  console.log(
    `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB; Node ${process.version}; Chromium ${browser.version()}\n`,
  );

  printHead();
  if (wants('open')) await benchChoosing(browser, manual, await benchOpening(manual));
  if (wants('read')) await benchReading(browser, manual);
  if (wants('visit')) await benchFirstVisit(browser, manual, scratch);
  if (wants('build')) benchBuild(scratch);
  if (wants('scale')) await benchLargeManual(scratch);
  if (wants('scale')) await benchLargeLibrary(browser, scratch);
  if (wants('hostile')) await benchWorstCases();
} finally {
  await browser.close();
  rmSync(scratch, { recursive: true });
}
