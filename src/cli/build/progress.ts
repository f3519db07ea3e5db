import { setImmediate } from 'node:timers/promises';
import type { InfoNode } from '../../format/node-table.ts';
import { count, oneLine } from '../report.ts';
import type { SiteManual } from './site-manual.ts';

const NODES_PER_STEP = 50;

/** Call it after each node, in file order. */
export async function showProgress(
  { manual, hosted, images }: SiteManual,
  { index }: InfoNode,
): Promise<void> {
  const { length } = manual.nodes;
  const { isTTY } = process.stdout;
  const label = oneLine(hosted.name);
  if (index === length - 1)
    return console.log(
      `${isTTY ? '\x1b[K' : ''}${label}: ${count(length, 'node')}, ${count(images.size, 'image')}`,
    );
  if (index % NODES_PER_STEP !== 0) return;
  if (isTTY) process.stdout.write(`${label}: ${index} of ${length} nodes\r`);
  // Pausing lets a signal be handled.
  await setImmediate();
}
