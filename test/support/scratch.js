import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The global set-up of both test runners: one scratch folder, removed at the end. */
export default function setUp() {
  const folder = (process.env.INFOLIO_TEST_SCRATCH = mkdtempSync(join(tmpdir(), 'infolio-test-')));
  process.env.XDG_CACHE_HOME = join(folder, 'cache');
  return () => rmSync(folder, { recursive: true, force: true });
}
