import { readFile } from 'node:fs/promises';
import type { WebHome } from '../../address/web-home.ts';
import { InfoError } from '../../format/errors.ts';

/** Best first. In the last two a node's page cannot be known, but texi2any leaves a redirect under its name. */
const SPLITS = ['node', 'mono', 'section', 'chapter'];

/** Where other manuals are on the web. As for texi2any, the first file that names a manual counts. */
export async function readHomes(files: string[] = []): Promise<[string, WebHome][]> {
  const lists = await Promise.all(files.map(readHtmlxref));
  return [...new Map(lists.reverse().flat())];
}

/** Reads an `htmlxref.cnf`: lines of `manual split url`, and of `NAME = value` for `${NAME}`. */
async function readHtmlxref(file: string): Promise<[string, WebHome][]> {
  const text = await readFile(file, 'utf8').catch(() => {
    throw new InfoError('no-file', file, 'cannot be read');
  });
  const variables = new Map<string, string>();
  const homes = new Map<string, WebHome & { preference: number }>();
  text.split('\n').forEach((written, index) => {
    const line = written.trim().replace(/\$\{(\w+)\}/g, (use, name: string) => variables.get(name) ?? use);
    if (!line || line.startsWith('#')) return;
    const assignment = /^(\w+)\s*=\s*(.*)$/.exec(line);
    if (assignment) return void variables.set(assignment[1], assignment[2]);

    const [manual, split, url] = line.split(/\s+/);
    const preference = SPLITS.indexOf(split);
    if (preference < 0)
      throw new InfoError(
        'damaged',
        `${file}:${index + 1}`,
        `expected a manual, one of ${SPLITS.join(', ')}, and a URL`,
      );
    // A relative address depends on where texi2any would have put the pages.
    if (!/^https?:\/\//i.test(url ?? '') || preference >= (homes.get(manual)?.preference ?? Infinity)) return;
    homes.set(manual, { url, split: split !== 'mono', preference });
  });
  return [...homes].map(([manual, { url, split }]) => [manual, { url, split }]);
}
