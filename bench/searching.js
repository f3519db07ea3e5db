import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { CLI, serve, serveFiles } from '../test/support/servers.js';
import { infoOfSize } from './generate.js';
import { hrefOf, inNewPage, visit } from './in-page.js';
import { median, percentile, printFigure, printRatio, repeat, timeCommand } from './measure.js';

const MACHINE_MANUALS = '/usr/share/info';
const QUESTIONS = ['list comprehension', 'read file line by line', 'how do I delete a folder', 'json'];
const GENERATED_QUESTIONS = ['kiln temperature', 'cooling stoneware in reduction'];
const ANSWERED = 'dialog [data-answered="true"]';
const KEYSTROKE_MS = 80;

export async function benchSearch(browser, manual, scratch) {
  const env = { ...process.env, XDG_CACHE_HOME: join(scratch, 'cache') };
  benchCommand(manual, env);
  await benchKeystrokes(browser, manual, env);
  await benchOwnManual(browser, manual, scratch);
  await benchBytes(browser, manual, scratch);
}

function benchCommand({ file, queries }, env) {
  const command = [process.execPath, CLI, 'search', queries[0], file];
  printFigure('`infolio search`, the first run', timeCommand(command, { env, runs: 1 }), 'ms');
  // `info -k` reads the manuals that a `dir` file lists.
  const folder = join(env.XDG_CACHE_HOME, 'info');
  mkdirSync(folder);
  symlinkSync(file, join(folder, basename(file)));
  const name = basename(file).replace(/\.info.*/, '');
  writeFileSync(
    join(folder, 'dir'),
    `\x1f\nFile: dir,\tNode: Top\n\n* Menu:\n\n* ${name}: (${name}).  It.\n`,
  );
  const peer = timeCommand(['info', '-k', 'list'], { env: { ...env, INFOPATH: folder }, expect: ' -- ' });
  printRatio('The same, from the second run', timeCommand(command, { env }), 'ms', '`info -k`', peer);
}

async function benchKeystrokes(browser, manual, env) {
  const server = await serve([manual.file, MACHINE_MANUALS], { env });
  const openSearch = async (page) => {
    await visit(page, hrefOf(server.url, manual, manual.node));
    await page.keyboard.press('/');
    await page.getByRole('combobox').waitFor();
  };
  try {
    const firsts = await repeat(manual.queries.length - 1, (index) =>
      inNewPage(browser, async (page) => {
        await openSearch(page);
        return timeQuery(page, manual.queries[index].slice(0, 4), 'dialog [role="option"]');
      }),
    );
    printFigure('The first search, at once after opening: first results', median(firsts), 'ms');
    for (const isEverywhere of [false, true]) {
      await inNewPage(browser, async (page) => {
        await openSearch(page);
        await page.getByRole('checkbox', { name: 'All manuals' }).setChecked(isEverywhere);
        await typeQueries(page, manual, isEverywhere ? 'in all of this machine’s manuals' : 'under `serve`');
      });
    }
  } finally {
    server.stop();
  }
}

async function benchOwnManual(browser, manual, scratch) {
  const folder = join(scratch, 'small');
  mkdirSync(folder);
  writeFileSync(join(folder, 'small.info'), infoOfSize(10_000, 'small.info'));
  const server = await serve([folder]);
  await inNewPage(browser, async (page) => {
    await page.goto(`${server.url}?info:dir`);
    await page.locator('input[type=file]').first().setInputFiles(manual.file);
    await page.evaluate(() => window.firstContents);
    await page.keyboard.press('/');
    await typeQueries(page, manual, 'in a chosen file');
    const megabytes = (await workerBytes(page)) / 1e6;
    printRatio('The worker’s memory, with its index', megabytes, 'MB', 'the text', manual.size / 1e6);
  }).finally(server.stop);
}

/** Every prefix of the manual's queries, once the index is ready. */
async function typeQueries(page, { queries }, where) {
  await page.getByRole('combobox').fill('the');
  await page.getByText(/^[\d,]+ results?/).waitFor({ timeout: 600_000 });
  await page.evaluate(() => (window.longTasks.length = 0));
  const typed = queries
    .flatMap((query) => Array.from(query, (_, index) => query.slice(0, index + 1)))
    .filter((text) => !text.endsWith(' '));
  const times = await repeat(typed.length, async (index) => {
    await page.waitForTimeout(KEYSTROKE_MS);
    return timeQuery(page, typed[index], ANSWERED);
  });
  printFigure(`A keystroke until painted, ${where}: median`, median(times), 'ms');
  printFigure('The same, 95th percentile', percentile(times, 0.95), 'ms');
  printFigure(
    'Main-thread tasks over 50 ms meanwhile',
    await page.evaluate(() => window.longTasks.length),
    '',
  );
}

async function benchBytes(browser, manual, scratch) {
  const many = join(scratch, 'many');
  mkdirSync(many);
  const content = infoOfSize(50_000, 'manual.info');
  for (let index = 0; index < 500; index++) writeFileSync(join(many, `manual${index}.info`), content);
  const build = (name, inputs) => {
    execFileSync(process.execPath, [CLI, 'build', ...inputs, '--no-pages', '-o', join(scratch, name)]);
    return join(scratch, name);
  };
  const site = build('site', [manual.file, MACHINE_MANUALS]);
  const { manuals } = JSON.parse(readFileSync(join(site, '_infolio/catalog.json'), 'utf8'));
  const cases = [
    ['A built site: the first search, with its excerpts', site, manual.name, false, QUESTIONS],
    [`The same in all of its ${manuals.length} manuals`, site, manual.name, true, QUESTIONS],
    ['The same in 500 generated manuals', build('large-site', [many]), 'manual0', true, GENERATED_QUESTIONS],
  ];
  for (const [work, folder, name, isEverywhere, questions] of cases) {
    const worst = async (isTyped) =>
      Math.max(
        ...(await repeat(questions.length, (at) =>
          kilobytesOf(browser, folder, name, questions[at], isEverywhere, isTyped),
        )),
      );
    printFigure(`${work}: the most of ${questions.length} queries`, await worst(false), 'kB');
    printFigure('The same, typed key by key', await worst(true), 'kB');
  }
}

/** All that is fetched from opening the panel until every hit has its excerpt, counted gzipped. */
async function kilobytesOf(browser, site, name, query, isEverywhere, isTyped) {
  const host = await serveFiles(site, { base: '/' });
  await inNewPage(browser, async (page) => {
    await visit(page, hrefOf(host.url, { name }, 'Top'));
    await page.waitForLoadState('networkidle');
    host.requests.length = 0;
    await page.keyboard.press('/');
    await page.getByRole('checkbox', { name: 'All manuals' }).setChecked(isEverywhere);
    const field = page.getByRole('combobox');
    await (isTyped ? field.pressSequentially(query, { delay: KEYSTROKE_MS }) : field.fill(query));
    await page.locator('dialog [data-complete="true"]').waitFor();
  }).finally(host.stop);
  const sizes = host.requests.map((path) => {
    const bytes = readFileSync(join(site, decodeURIComponent(path)));
    return Math.min(bytes.length, gzipSync(bytes).length);
  });
  return sizes.reduce((a, b) => a + b, 0) / 1000;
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
