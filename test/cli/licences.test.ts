import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const IMPORT = /(?<!import type [^;]*)(?:from |import\(|^import |new URL\()'([^']+)'/gm;
const { imports } = JSON.parse(readFileSync('package.json', 'utf8'));

const listedIn = (file) => readFileSync(file, 'utf8').match(/(?<=^## )\S+(?= - \d)/gm);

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
  ['src/app/main.tsx', 'dist/app/_infolio/third-party-licenses.md', 'xz-decompress', 'scheduler'],
  ['src/api/browser.ts', 'dist/browser/THIRD-PARTY-LICENSES.md', 'pako', 'react'],
  ['src/cli/main.ts', 'dist/node/THIRD-PARTY-LICENSES.md', 'sirv', 'mrmime'],
])('every package that %s and its workers use is in the notices', (entry, notices, direct, indirect) => {
  const used = packagesUsedBy(entry, entry.includes('cli') ? 'node' : 'default');
  expect(used).toContain(direct);
  expect(listedIn(notices)).toEqual(expect.arrayContaining([...used, indirect]));
});
