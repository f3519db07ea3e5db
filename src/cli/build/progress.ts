import { setImmediate } from 'node:timers/promises';
import type { InfoNode } from '../../format/node-table.ts';
import { count, oneLine } from '../report.ts';
import type { SiteManual } from './site-manual.ts';

const NODES_PER_STEP = 50;

/** Works through a manual's nodes in file order, and says how far it is. */
export async function forEachNode(
  { manual, hosted, images }: SiteManual,
  work: (node: InfoNode) => Promise<void>,
): Promise<void> {
  const { nodes } = manual;
  const { isTTY } = process.stdout;
  const label = oneLine(hosted.name);
  for (const node of nodes) {
    await work(node);
    if (node.index % NODES_PER_STEP !== 0) continue;
    if (isTTY) process.stdout.write(`${label}: ${node.index} of ${nodes.length} nodes\r`);
    // Pausing lets a signal be handled.
    await setImmediate();
  }
  console.log(
    `${isTTY ? '\x1b[K' : ''}${label}: ${count(nodes.length, 'node')}, ${count(images.size, 'image')}`,
  );
}
