import { once } from 'node:events';
import { dirname } from 'node:path';
import { WHOLE_MANUAL } from '../address/info-uri.ts';
import { diskSource, locate, openFromDisk } from '../api/disk-source.ts';
import { htmlRenderer } from '../api/reader.ts';

export async function render(
  file: string,
  name: string | undefined,
  { json }: { json?: boolean },
): Promise<void> {
  const source = diskSource(dirname(file));
  const manual = await openFromDisk(file, source);
  const htmlOf = htmlRenderer(manual, source);
  const isWhole = name === undefined || (name === WHOLE_MANUAL && !manual.has(name));
  try {
    for (const node of isWhole ? manual.nodes : [manual.find(name).node]) {
      const html = await htmlOf(node);
      const line = json ? JSON.stringify({ node: node.name, html }) : html;
      if (!process.stdout.write(line + '\n')) await once(process.stdout, 'drain');
    }
    if (isWhole && manual.faults.length > 0) throw manual.faults[0];
  } catch (error) {
    throw locate(error, file);
  }
}
