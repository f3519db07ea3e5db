import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { buildSite } from '../support/files.js';
import { WHEEL } from '../support/pottery.js';

const IMPORT = /(?<!import type [^;]*)(?:from |import\(|^import |new URL\()'([^']+)'/gm;
const { imports } = JSON.parse(readFileSync('package.json', 'utf8'));

const listedIn = (file) => readFileSync(file, 'utf8').match(/(?<=^## |^<h2>)\S+(?= - \d)/gm);

/** The packages that source imports, by way of other source files and of workers. */
function packagesUsedBy(entry, condition) {
  const [files, packages] = [new Set([entry]), new Set()];
  for (const file of files) {
    for (const [, name] of readFileSync(file, 'utf8').matchAll(IMPORT)) {
      if (name in imports) files.add(join(imports[name][condition]));
      else if (/^\..*\.tsx?$/.test(name)) files.add(join(dirname(file), name));
      else if (/^[@\w][\w.-]*(\/|$)/.test(name)) packages.add(/^(@[^/]+\/)?[^/]+/.exec(name)[0]);
    }
  }
  return [...packages];
}

test.each([
  ['src/app/main.tsx', 'dist/app/_infolio/licenses.html', 'xz-decompress', 'scheduler'],
  ['src/api/browser.ts', 'dist/browser/THIRD-PARTY-LICENSES.md', 'pako', 'react'],
  ['src/cli/main.ts', 'dist/node/THIRD-PARTY-LICENSES.md', 'proper-lockfile', 'graceful-fs'],
])('every package that %s and its workers use is in the notices', (entry, notices, direct, indirect) => {
  const used = packagesUsedBy(entry, entry.includes('cli') ? 'node' : 'default');
  expect(used).toContain(direct);
  expect(listedIn(notices)).toEqual(expect.arrayContaining([...used, indirect]));
});

test('a site links to the licences, each with its full text, and every script names its own', () => {
  const { files } = buildSite({ 'wheel.info': WHEEL });
  expect(files['wheel/index.html']).toContain('<a href="../_infolio/licenses.html"');
  const notices = files['_infolio/licenses.html'].split('<h2>').slice(1);
  expect(notices[0]).toContain(
    readFileSync('LICENSE', 'utf8')
      .split('\n')
      .find((line) => line.startsWith('Copyright')),
  );
  for (const notice of notices)
    expect(notice).toMatch(
      /Permission (is hereby granted|to use)|Redistribution and use|TERMS AND CONDITIONS/,
    );

  const scripts = Object.entries(files).flatMap(([path, text]) => {
    if (path.endsWith('.js')) return [text];
    return path.endsWith('.html')
      ? Array.from(text.matchAll(/<script(?![^>]* src=)[^>]*>([^]*?)<\/script>/g), ([, script]) => script)
      : [];
  });
  expect(scripts.length).toBeGreaterThan(10);
  const isLicensed = (script) =>
    /^\/\/ @license magnet:\S+ Expat\n/.test(script) && script.endsWith('\n// @license-end\n');
  expect(scripts.filter((script) => !isLicensed(script)).map((script) => script.slice(0, 80))).toEqual([]);
});
