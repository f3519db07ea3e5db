import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { CLI } from '../test/support/servers.js';
import { texinfoSource } from './generate.js';
import { median, printRatio, probe, repeat, timeCommand } from './measure.js';

const INFO2WWW = '/usr/lib/cgi-bin/info2www';

/** Gives the time of `info`, which the browser is compared with too. */
export async function benchOpening({ file, isGzip, node, size }) {
  const opened = await repeat(9, () => probe('open', file, node));
  const ms = median(opened.map((run) => run.ms));
  const info = timeCommand(['info', '-f', file, '-n', node, '-o', '-'], { expect: node });
  const lisp = `(progn (require 'info) (Info-find-node ${JSON.stringify(file.replace(/\.gz$/, ''))} ${JSON.stringify(node)}) (princ Info-current-node))`;
  const emacs = timeCommand(['emacs', '-Q', '--batch', '--eval', lisp], {
    runs: 3,
    expect: node,
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
  });

  const work = 'Library: open and render a node';
  if (isGzip)
    printRatio(work, ms, 'ms', 'gunzip', median(await repeat(9, () => probe('gunzip', file).ms)), 1.5);
  printRatio(work, ms, 'ms', '`info -n`', info, 1);
  printRatio(work, ms, 'ms', 'info2www', timeInfo2www(file, node), 1);
  printRatio(work, ms, 'ms', 'Emacs', emacs, 1);
  printRatio(
    '`infolio render`, with the start of Node',
    timeCommand([process.execPath, CLI, 'render', file, node]),
    'ms',
    '`info -n`',
    info,
  );
  printRatio('Library: memory held', opened[0].bytes / 1e6, 'MB', 'the text', size / 1e6, 3);
  return info;
}

/** info2www only reads from the folders that its script lists, so a copy of it is given this one. */
function timeInfo2www(file, node) {
  if (!existsSync(INFO2WWW)) return undefined;
  const script = readFileSync(INFO2WWW, 'utf8').replace(
    /^@INFOPATH =[^;]*;/m,
    () => `@INFOPATH = ('${dirname(file)}');`,
  );
  const query = `(${basename(file).replace(/\.gz$/, '')})${node}`;
  return timeCommand(['perl', '-T', '-', query], { input: script, expect: 'Up:' });
}

export function benchBuild(scratch) {
  const [source, info, site] = ['pots.texi', 'pots.info', 'site'].map((name) => join(scratch, name));
  writeFileSync(source, texinfoSource());
  if (timeCommand(['texi2any', '--no-split', '-o', info, source], { runs: 1 }) === undefined)
    return console.log('texi2any is not installed');
  const options = { runs: 3, before: () => rmSync(site, { recursive: true, force: true }) };
  const peer = timeCommand(['texi2any', '--html', '-o', site, source], options);
  const ms = timeCommand([process.execPath, CLI, 'build', info, '-o', site], options);
  printRatio(
    `\`infolio build\` of ${(statSync(info).size / 1e6).toFixed(1)} MB, all pages`,
    ms,
    'ms',
    '`texi2any --html`',
    peer,
    0.5,
  );
}
