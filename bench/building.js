import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { CLI, serveFiles } from '../test/support/servers.js';
import { hrefOf, inNewPage } from './in-page.js';
import { printFigure, printRatio, repeat, timeCommand } from './measure.js';

/** The manual's site, which is built on first use. */
export function builtSite(manual, scratch) {
  const site = join(scratch, 'built');
  if (!existsSync(site))
    execFileSync(process.execPath, [CLI, 'build', manual.file, '-o', site], { stdio: 'ignore' });
  return site;
}

/** What a built site sends on a first visit, counted gzipped. The host lets browsers cache, as GitHub Pages does. */
export async function benchTransfers(browser, manual, scratch) {
  const site = builtSite(manual, scratch);
  const host = await serveFiles(site, { base: '/', headers: { 'cache-control': 'max-age=600' } });
  const kilobytes = (paths) =>
    paths
      .map((path) => join(site, decodeURIComponent(path).replace(/\/$/, '/index.html')))
      .filter(existsSync)
      .map((file) => readFileSync(file))
      .reduce((sum, bytes) => sum + Math.min(bytes.length, gzipSync(bytes).length), 0) / 1000;
  const firstVisit = (url) =>
    inNewPage(browser, async (page) => {
      host.requests.length = 0;
      await page.addInitScript(() => {
        const tell = (selector, path) =>
          window.until(() => document.querySelector(selector)).then(() => fetch(path));
        tell(':root:not(.deep-link) main h1', '/shown');
        tell('#app main h1', '/started');
      });
      await page.goto(url, { waitUntil: 'commit' });
      await page.locator('#app .sidebar button').first().waitFor();
      await page.waitForTimeout(1000);
      const until = (path) => kilobytes(host.requests.slice(0, host.requests.indexOf(path)));
      return {
        shown: until('/shown'),
        started: until('/started'),
        idle: kilobytes(host.requests),
        url: page.url(),
      };
    });

  const visits = await repeat(10, async (index) => {
    const byName = await firstVisit(hrefOf(host.url, manual, manual.linkTargets[index]));
    return { byName, byPage: await firstVisit(byName.url), isNode: manual.isNode(manual.linkTargets[index]) };
  }).finally(host.stop);
  for (const [form, work] of [
    ['byPage', 'A built site: a first visit to a page'],
    ['byName', 'The same to `MANUAL/#Node`'],
  ]) {
    const worst = (key) => Math.max(...visits.map((visit) => visit[form][key]));
    printFigure(`${work}, until the node shows`, worst('shown'), 'kB');
    printFigure('Until the app has taken over', worst('started'), 'kB');
    printFigure('With all that follows unasked', worst('idle'), 'kB');
  }
  // An anchor may have no page of its own to be forwarded to, and then the app has to look it up.
  const ofNodes = visits.filter(({ isNode }) => isNode).map(({ byName }) => byName.shown);
  printFigure('To `MANUAL/#Node` without the anchors, until the node shows', Math.max(...ofNodes), 'kB');
}

/** Times `build` from the source, and from the Info file, which a project makes anyway. */
export function benchBuild(source, scratch) {
  const [info, site] = ['built.info', 'site'].map((name) => join(scratch, name));
  const texi2any = ['texi2any', '--force', '--no-warn', basename(source)];
  const options = {
    runs: 3,
    cwd: dirname(source),
    before: () => rmSync(site, { recursive: true, force: true }),
  };
  if (timeCommand([...texi2any, '--no-split', '-o', info], { ...options, runs: 1 }) === undefined)
    throw new Error('Timing `build` needs texi2any.');
  const peer = timeCommand([...texi2any, '--html', '-o', site], options);
  const size = (statSync(info).size / 1e6).toFixed(1);
  for (const [input, work] of [
    [basename(source), `\`build\` of ${basename(source)}`],
    [info, `The same from its Info file (${size} MB)`],
  ]) {
    const ms = timeCommand([process.execPath, CLI, 'build', input, '--force', '-o', site], options);
    printRatio(work, ms, 'ms', '`texi2any --html`', peer);
  }
}
