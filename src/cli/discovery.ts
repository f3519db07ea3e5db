import type { Stats } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { folderOf, freeName, isDirectoryName, withoutCompressionSuffix } from '../address/manual-name.ts';
import { listFiles } from '../api/disk-source.ts';
import type { DirEntry } from '../format/dir.ts';
import { InfoError } from '../format/errors.ts';
import { DATA_FOLDER, type ManualSummary, SERVICE_WORKER_PATH } from '../library/hosted/catalog.ts';
import { claimsToBeInfo, mayBeInfo } from '../format/file-names.ts';
import { inspect, type Inspection } from './inspect.ts';

interface FoundManual {
  file: string;
  /** Its name with the subfolder it was found in. */
  path: string;
  /** Changes when the file does. */
  stamp: string;
  summary: ManualSummary;
}

export interface Findings {
  manuals: FoundManual[];
  dir: DirEntry[];
  problems: InfoError[];
}

interface Candidate {
  file: string;
  subfolder: string;
  /** The user named it, so it deserves a message if it is no manual. */
  isNamed: boolean;
  status: Stats;
}

/** Finds the manuals in files and folders. Asked again, it only reads what has changed. */
export class Discovery {
  private readonly inspected = new Map<string, { stamp: string; inspection: Inspection }>();

  async find(inputs: string[]): Promise<Findings> {
    const findings: Findings = { manuals: [], dir: [], problems: [] };
    const candidates: Candidate[][] = [];
    for (const input of inputs) {
      const status = await stat(input).catch(() => undefined);
      if (status?.isDirectory()) candidates.push(await candidatesIn(input));
      else if (status?.isFile()) candidates.push([{ file: input, subfolder: '', isNamed: true, status }]);
      else findings.problems.push(new InfoError('no-file', input, 'there is no such file or folder'));
    }

    const inspections = await this.inspectAll(candidates.flat());
    for (const candidate of candidates.flat()) {
      const { file, subfolder, isNamed, status } = candidate;
      const inspection = inspections.get(candidate);
      if (inspection?.kind === 'dir') findings.dir = findings.dir.concat(inspection.entries);
      if (inspection?.kind === 'fault' && (isNamed || claimsToBeInfo(file)))
        findings.problems.push(inspection.error);
      if (inspection?.kind !== 'manual') continue;
      findings.manuals.push({
        file,
        path: subfolder + inspection.summary.name,
        stamp: stampOf(status),
        summary: inspection.summary,
      });
    }
    return findings;
  }

  /** Leaves out subfiles, and files that are reached twice. */
  private async inspectAll(candidates: Candidate[]): Promise<Map<Candidate, Inspection>> {
    const inspections = new Map<Candidate, Inspection>();
    const seen = new Set<string>();
    // A main file's name is shorter than its subfiles', so it comes first and claims them.
    const nameLength = ({ file }: Candidate): number => withoutCompressionSuffix(basename(file)).length;
    for (const candidate of candidates.toSorted((a, b) => nameLength(a) - nameLength(b))) {
      const { file, status } = candidate;
      const folder = await realpath(dirname(file)).catch(() => dirname(file));
      const identities = [
        join(folder, withoutCompressionSuffix(basename(file))),
        `${basename(file)} ${status.dev} ${status.ino}`,
      ];
      if (identities.some((identity) => seen.has(identity))) continue;

      const stamp = stampOf(status);
      const known = this.inspected.get(file);
      // A manual that could not be read may only have lacked a subfile.
      const isCurrent =
        known?.stamp === stamp &&
        !(known.inspection.kind === 'fault' && known.inspection.error.code === 'missing-subfile');
      const inspection = isCurrent ? known.inspection : await inspect(file);
      this.inspected.set(file, { stamp, inspection });
      inspections.set(candidate, inspection);
      seen.add(identities[1]);
      if (inspection.kind === 'manual') for (const name of inspection.subfiles) seen.add(join(folder, name));
    }
    return inspections;
  }
}

async function candidatesIn(folder: string): Promise<Candidate[]> {
  // A site built earlier holds copies of the manuals.
  const paths = (await listFiles(folder)).filter(
    (path) => mayBeInfo(path) && !path.includes(`${DATA_FOLDER}/`),
  );
  const statuses = await Promise.all(paths.map((path) => stat(join(folder, path)).catch(() => undefined)));
  return paths.flatMap((path, index) => {
    const status = statuses[index];
    return status?.isFile()
      ? [{ file: join(folder, path), subfolder: folderOf(path), isNamed: false, status }]
      : [];
  });
}

function stampOf({ size, mtimeMs, ctimeMs }: Stats): string {
  return `${size} ${mtimeMs} ${ctimeMs}`;
}

/** Gives each manual a folder name that is safe, and distinct also where file names ignore case. */
export function siteNamer(): (name: string) => string {
  const taken = new Set([DATA_FOLDER, SERVICE_WORKER_PATH, 'index.html', '404.html', 'sitemap.xml']);
  return (name) => {
    const safe = name.replace(/[\\/:*?"<>|\0-\x1f\x7f]|^\.|[. ]$/g, '_');
    const free = freeName(
      safe,
      (candidate) => taken.has(candidate.toLowerCase()) || isDirectoryName(candidate),
    );
    taken.add(free.toLowerCase());
    return free;
  };
}

export function noManualsIn(inputs: string[]): Error {
  return new Error(`${inputs.join(', ')}: no Info manual was found`);
}
