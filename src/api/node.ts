import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { openManual as openPortably } from './browser.ts';
import { diskSource, openFromDisk } from './disk-source.ts';
import type { InfoManual, ManualFiles } from './info-manual.ts';
import { infoManualOf } from './reader.ts';

export * from './common.ts';

/** Opens the manual at a path or a `URL`, or among files in memory. A string is always a path. */
export async function openManual(input: string | URL | ManualFiles): Promise<InfoManual> {
  const path = input instanceof URL && input.protocol === 'file:' ? fileURLToPath(input) : input;
  if (typeof path !== 'string') return openPortably(path);
  const source = diskSource(dirname(path));
  return infoManualOf(await openFromDisk(path, source), source);
}
