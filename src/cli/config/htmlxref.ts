import { realpathSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import type { WebHome, WebHomes } from '../../address/web-home.ts';
import { InfoError } from '../../format/errors.ts';
import { isFile, isTexinfoFile } from '../texinfo/search-path.ts';

/** In order of preference. Split by section or chapter, texi2any writes a redirect page for each node. */
const SPLITS = ['node', 'mono', 'section', 'chapter'];

/** Reads other manuals' URLs from these files. As in texi2any, the first file that names a manual wins. */
export async function readHomes(files: string[] = []): Promise<WebHomes> {
  const lists = await Promise.all(files.map((file) => readHtmlxref(file, { isStrict: true })));
  return new Map(lists.reverse().flat());
}

/** Adds the URLs from the tables that texi2any reads by default for these manuals. The `given` ones win. */
export async function findHomes(manuals: { file: string }[], given: WebHomes): Promise<WebHomes> {
  const folders = new Set([
    '.',
    ...manuals
      .map(({ file }) => file)
      .filter(isTexinfoFile)
      .map(dirname),
    ...texinfoFolders(),
  ]);
  const files = [...folders].map((folder) => join(folder, 'htmlxref.cnf')).filter(isFile);
  // The user did not name these files, so a malformed or unreadable one is no error.
  const lists = await Promise.all(
    files.map((file) => readHtmlxref(file, { isStrict: false }).catch(() => [])),
  );
  return new Map([...lists.reverse().flat(), ...given]);
}

/** Where versions 6 and 7 of texi2any look for their configuration, in order. */
function texinfoFolders(): string[] {
  const { PATH = '', XDG_CONFIG_HOME, XDG_CONFIG_DIRS } = process.env;
  const program = PATH.split(delimiter)
    .map((folder) => join(folder, 'texi2any'))
    .find(isFile);
  const prefixes = program ? [program, realpathSync(program)].map((path) => dirname(dirname(path))) : [];
  const system = [
    ...(XDG_CONFIG_DIRS || '/etc/xdg').split(delimiter),
    ...prefixes.flatMap((prefix) => {
      const etc = prefix === '/usr' ? '/etc' : join(prefix, 'etc');
      return [join(etc, 'xdg'), etc, join(prefix, 'share')];
    }),
  ];
  return [
    '.texinfo',
    join(XDG_CONFIG_HOME || join(homedir(), '.config'), 'texinfo'),
    join(homedir(), '.texinfo'),
    ...system.map((folder) => join(folder, 'texinfo')),
  ];
}

/** Reads an `htmlxref.cnf`: lines of `manual split url`, and of `NAME = value` for `${NAME}`. */
async function readHtmlxref(file: string, { isStrict }: { isStrict: boolean }): Promise<[string, WebHome][]> {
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
    if (preference < 0 && !isStrict) return;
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
