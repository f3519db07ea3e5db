import { formatInfoUri } from '../address/info-uri.ts';
import { openFromDisk } from '../api/disk-source.ts';
import { ManualIndex } from '../search/manual-index.ts';
import { Discovery } from './discovery.ts';
import { fail } from './report.ts';
import { infoFolders } from './serve/info-path.ts';

const MOST_HITS = 20;

export async function search(query: string, inputs: string[], { json }: { json?: boolean }): Promise<void> {
  const { manuals, problems } = await new Discovery().find(inputs.length > 0 ? inputs : infoFolders());
  problems.forEach(fail);
  const hits = [];
  for (const { file } of manuals) {
    const manual = await openFromDisk(file);
    const index = await ManualIndex.build(manual, () => undefined);
    for (const { node, line = 1 } of index.terms.find(query, MOST_HITS))
      hits.push({ manual: manual.name, node, line });
  }
  console.log(json ? JSON.stringify(hits) : hits.map(formatInfoUri).join('\n'));
}
