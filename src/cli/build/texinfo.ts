import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { diskSource } from '../../api/disk-source.ts';
import { InfoError } from '../../format/errors.ts';
import type { Source } from '../../format/source.ts';

const TEXINFO_SUFFIX = /\.(texi|texinfo|txi)$/i;

export function isTexinfoFile(path: string): boolean {
  return TEXINFO_SUFFIX.test(path);
}

/** Converts Texinfo source to an Info file that seems to lie beside it, where its images are. */
export async function convertTexinfo(path: string): Promise<{ file: string; source: Source }> {
  const name = basename(path).replace(TEXINFO_SUFFIX, '.info');
  const folder = diskSource(dirname(path));
  if (!(await folder.read(basename(path)))) throw new InfoError('no-file', path, 'there is no such file');
  const scratch = await mkdtemp(join(tmpdir(), 'infolio-'));
  try {
    const options = ['--info', '--no-split', '--output', join(scratch, name), `./${basename(path)}`];
    await promisify(execFile)('texi2any', options, { cwd: dirname(path), maxBuffer: Infinity });
    const bytes = await readFile(join(scratch, name));
    return {
      file: join(dirname(path), name),
      source: { ...folder, read: async (other) => (other === name ? bytes : folder.read(other)) },
    };
  } catch (error) {
    const { code, stderr } = error as { code?: string; stderr?: string };
    if (code === 'ENOENT' && stderr !== undefined) {
      const advice = 'install GNU Texinfo (apt install texinfo, brew install texinfo) or give the Info file';
      throw new InfoError('unsupported', path, `converting Texinfo source needs texi2any; ${advice}`);
    }
    const firstError =
      stderr?.split('\n').find((line) => line && !line.includes('warning:')) ?? 'it wrote no Info file';
    throw new InfoError('damaged', path, `texi2any failed: ${firstError}`);
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}
