import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { CLI, serveFiles } from '../test/support/servers.js';
import { hrefOf, inNewPage } from './in-page.js';
import { printLimit, printRatio, repeat, timeCommand } from './measure.js';

/** What a built site sends before a deep link shows, and then before a name is found, counted gzipped. */
export async function benchTransfers(browser, manual, scratch) {
  const site = join(scratch, 'transfers');
  execFileSync(process.execPath, [CLI, 'build', manual.file, '-o', site]);
  const host = await serveFiles(site, { base: '/' });
  // With the text held back, results can only have come from what is counted.
  host.intercept = ({ url }) => url.includes('/info/');
  const kilobytes = (paths) =>
    paths
      .filter((path) => !/^\/(shown|found)$|\/info\//.test(path))
      .map((path) => readFileSync(join(site, decodeURIComponent(path).replace(/\/$/, '/index.html'))))
      .reduce((sum, bytes) => sum + Math.min(bytes.length, gzipSync(bytes).length), 0) / 1000;

  const visits = await repeat(10, (index) =>
    inNewPage(browser, async (page) => {
      host.requests.length = 0;
      await page.addInitScript(() =>
        window.until(() => document.querySelector('#app main h1')).then(() => fetch('/shown')),
      );
      await page.goto(hrefOf(host.url, manual, manual.linkTargets[index]));
      await page.evaluate(() => window.firstContents);
      await page.waitForTimeout(1000);
      const idle = host.requests.length;
      await page.keyboard.type(`/${manual.queries[0]}`);
      await page.getByRole('option').first().waitFor();
      const before = host.requests.slice(0, host.requests.indexOf('/shown'));
      return {
        first: kilobytes(before),
        scripts: kilobytes(before.filter((path) => path.endsWith('.js'))),
        idle: kilobytes(host.requests.slice(0, idle)),
        lookUp: kilobytes(host.requests.slice(idle)),
      };
    }),
  ).finally(host.stop);
  const worst = (key) => Math.max(...visits.map((visit) => visit[key]));
  printLimit('A built site: a first visit, until the node shows', worst('first'), 'kB', 300);
  printLimit('Of that, JavaScript', worst('scripts'), 'kB', 150);
  printLimit('With the contents, colours and panels that follow', worst('idle'), 'kB');
  printLimit('A built site: the first look-up of a name', worst('lookUp'), 'kB', 600);
}

/** `build` starts from the Info file, which a project makes anyway, and texi2any from the source. */
export function benchBuild(source, scratch) {
  const [info, site] = ['built.info', 'site'].map((name) => join(scratch, name));
  const texi2any = ['texi2any', '--force', '--no-warn', basename(source)];
  const options = {
    runs: 5,
    cwd: dirname(source),
    before: () => rmSync(site, { recursive: true, force: true }),
  };
  if (timeCommand([...texi2any, '--no-split', '-o', info], { ...options, runs: 1 }) === undefined)
    throw new Error('Timing `build` needs texi2any.');
  const peer = timeCommand([...texi2any, '--html', '-o', site], options);
  const ms = timeCommand([process.execPath, CLI, 'build', info, '-o', site], options);
  const size = (statSync(info).size / 1e6).toFixed(1);
  printRatio(
    `\`build\` of ${basename(source)} (${size} MB of Info)`,
    ms,
    'ms',
    '`texi2any --html`',
    peer,
    0.5,
  );
}
