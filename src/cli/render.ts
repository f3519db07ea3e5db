import { dirname, relative, sep } from 'node:path';
import { WHOLE_MANUAL } from '../address/info-uri.ts';
import { encodePath } from '../address/percent.ts';
import { locate } from '../api/disk-source.ts';
import { htmlRenderer } from '../api/reader.ts';
import { InlineBudget } from '../library/inline-budget.ts';
import { type Flags, readSettings } from './config/settings.ts';
import { type Input, openInput, readInput } from './input.ts';
import { fail, relay, warn } from './report.ts';
import { isTexinfoFile } from './texinfo/search-path.ts';

export interface RenderFlags extends Flags {
  json?: boolean;
}

export async function render(file: string, name: string | undefined, flags: RenderFlags): Promise<void> {
  const input = await readInput(file, isTexinfoFile(file) ? await readSettings([file], flags) : undefined);
  relay(input.texinfo?.messages);
  const manual = await openInput(input);
  if (manual.encodingWarning) warn(locate(manual.encodingWarning, file));
  const budget = new InlineBudget(({ message }) => fail(`${file}: ${message}`));
  const htmlOf = htmlRenderer(manual, input.source, budget);
  try {
    const isWhole = name === undefined || (name === WHOLE_MANUAL && !manual.has(name));
    for (const node of isWhole ? manual.nodes : [manual.find(name).node]) {
      const html = withImagesOnDisk(await htmlOf(node), input);
      if (!(await print(flags.json ? JSON.stringify({ node: node.name, html }) : html))) return;
    }
    if (isWhole && manual.faults.length > 0) throw manual.faults[0];
  } catch (error) {
    throw locate(error, file);
  }
}

/** Returns false once the pipe is closed or writing has failed. */
function print(line: string): Promise<boolean> {
  return new Promise((resolve) => process.stdout.write(`${line}\n`, (error) => resolve(!error)));
}

/** The images of Texinfo source may lie in other folders than their `src` says. */
function withImagesOnDisk(html: string, { file, texinfo }: Input): string {
  if (!texinfo) return html;
  return html.replace(/(?<=<img src=")(?!data:)[^"]*/g, (url) => {
    const path = texinfo.imagePaths.get(decodeURIComponent(url));
    return path === undefined ? url : encodePath(relative(dirname(file), path).replaceAll(sep, '/'));
  });
}
