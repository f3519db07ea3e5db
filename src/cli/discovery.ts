import { realpath, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { folderOf, withoutCompressionSuffix } from '../address/manual-name.ts';
import { isPipe, listFiles, pathOnDisk } from '../api/disk-source.ts';
import type { DirEntry } from '../format/dir.ts';
import { InfoError } from '../format/errors.ts';
import { claimsToBeInfo, mayBeInfo } from '../format/file-names.ts';
import { DATA_FOLDER } from '../library/hosted/catalog.ts';
import { FileCache } from './file-stamps.ts';
import { inspect, type InspectedManual, type Inspection } from './inspect.ts';
import { type Scan, scanTexinfo } from './texinfo/scan.ts';
import { isTexinfoFile, type TexinfoOptions, withoutTexinfoSuffix } from './texinfo/search-path.ts';
import { InterruptedError } from './texinfo/texi2any.ts';

export interface FoundManual extends InspectedManual {
  file: string;
  /** Its file's name without suffixes, with the subfolder it was found in. */
  path: string;
  /** A duplicate of a manual that was found earlier. */
  isCopy: boolean;
}

export interface Findings {
  manuals: FoundManual[];
  dir: DirEntry[];
  problems: InfoError[];
  /** Skipped files and folders, which only deserve a warning. */
  skipped: InfoError[];
}

interface Candidate {
  file: string;
  subfolder: string;
  /** The user named it, so it deserves a message if it is no manual. */
  isNamed: boolean;
  /** Equal for all paths to the same file. */
  identity: string;
}

/** Finds the manuals in files and folders. A repeated call rereads only the files that changed. */
export class Discovery {
  private readonly texinfoOptions?: TexinfoOptions;
  private readonly inspections = new FileCache<Promise<Inspection>>();
  private readonly scans = new FileCache<Scan>();

  /** With `texinfoOptions` it also finds and converts Texinfo source. Open such a manual with `openInput`. */
  constructor(texinfoOptions?: TexinfoOptions) {
    this.texinfoOptions = texinfoOptions;
  }

  async find(inputs: string[]): Promise<Findings> {
    const findings: Findings = { manuals: [], dir: [], problems: [], skipped: [] };
    let candidates: Candidate[] = [];
    for (const input of inputs) candidates = candidates.concat(await candidatesAt(input, findings));

    const isFoundSource = ({ file, isNamed }: Candidate): boolean => !isNamed && isTexinfoFile(file);
    const inspections = await this.inspectAll(candidates.filter((candidate) => !isFoundSource(candidate)));
    const sources = this.sourcesToConvert(candidates.filter(isFoundSource), inspections, findings);
    for (const entry of await this.inspectAll(sources)) inspections.set(...entry);

    const fingerprints = new Set<string>();
    const unready: InfoError[] = [];
    for (const candidate of candidates) {
      const { file, subfolder, isNamed } = candidate;
      const inspection = inspections.get(candidate);
      if (inspection?.kind === 'dir') findings.dir = findings.dir.concat(inspection.entries);
      if (inspection?.kind === 'fault') {
        const isUnready = isFoundSource(candidate) && !(inspection.error instanceof InterruptedError);
        if (isUnready) unready.push(inspection.error);
        else if (isNamed || claimsToBeInfo(file) || isTexinfoFile(file))
          findings.problems.push(inspection.error);
        else if (inspection.error.code === 'unreadable') findings.skipped.push(inspection.error);
      }
      if (inspection?.kind !== 'manual') continue;
      const name = inspection.input.texinfo ? withoutTexinfoSuffix(basename(file)) : inspection.summary.name;
      const isCopy = fingerprints.size === fingerprints.add(inspection.fingerprint).size;
      findings.manuals.push({ ...inspection, file, path: subfolder + name, isCopy });
    }
    // Source found in a folder may lack its generated includes. If there are other manuals, that is only a warning.
    findings[findings.manuals.length > 0 ? 'skipped' : 'problems'].push(...unready);
    return findings;
  }

  /** Leaves out subfiles, and files that are reached twice. */
  private async inspectAll(candidates: Candidate[]): Promise<Map<Candidate, Inspection>> {
    const inspections = new Map<Candidate, Inspection>();
    const seen = new Set<string>();
    // Shorter names go first, so that a main file is read before its subfiles, which are then skipped.
    const nameLength = ({ file }: Candidate): number => withoutCompressionSuffix(basename(file)).length;
    for (const candidate of candidates.toSorted((a, b) => nameLength(a) - nameLength(b))) {
      const { file, identity } = candidate;
      const folder = await realpath(dirname(file)).catch(() => dirname(file));
      const claimOn = (name: string): string => join(folder, withoutCompressionSuffix(name));
      if (seen.has(identity) || seen.has(claimOn(basename(file)))) continue;

      const inspection = await this.inspections.get(file, (stamps) =>
        inspect(file, this.texinfoOptions, stamps),
      );
      inspections.set(candidate, inspection);
      seen.add(identity);
      if (inspection.kind === 'manual') for (const name of inspection.subfiles) seen.add(claimOn(name));
    }
    return inspections;
  }

  /** The Texinfo files to convert: those that are whole manuals and have no Info file already. */
  private sourcesToConvert(
    sources: Candidate[],
    others: Map<Candidate, Inspection>,
    { skipped }: Findings,
  ): Candidate[] {
    const options = this.texinfoOptions;
    if (!options) return [];
    const manuals = sources
      .map((source) => ({
        source,
        scan: this.scans.get(source.file, (stamps) => scanTexinfo(source.file, options, stamps)),
      }))
      .filter(({ scan }) => scan.isManual);
    const included = new Set(manuals.flatMap(({ scan }) => [...scan.includes]));
    const filesByName = new Map<string, string>();
    for (const [{ file }, other] of others)
      if (other.kind === 'manual') filesByName.set(other.summary.name, file);

    return manuals.flatMap(({ source, scan }) => {
      if (included.has(resolve(source.file))) return [];
      const twin = filesByName.get(scan.name);
      if (twin === undefined) return [source];
      if (resolve(twin) !== resolve(source.file))
        skipped.push(
          new InfoError('unsupported', source.file, `was passed over for ${twin}; name it to use it instead`),
        );
      return [];
    });
  }
}

async function candidatesAt(input: string, { problems, skipped }: Findings): Promise<Candidate[]> {
  const named = { file: input, subfolder: '', isNamed: true };
  if (isPipe(input)) return [{ ...named, identity: input }];
  const status = await statusOf(input, problems);
  if (status === 'absent') problems.push(new InfoError('no-file', input, 'there is no such file or folder'));
  if (typeof status === 'string') return [];
  if (!status.isFolder) return [{ ...named, identity: status.identity }];

  // A subfolder that lies too deep is a warning. Too many files in the input itself is an error.
  const onSkipped = (problem: InfoError): void =>
    void (problem.code === 'too-large' && resolve(problem.file) !== resolve(input) ? skipped : problems).push(
      problem,
    );
  // The app's own folder holds the user guide.
  const paths = (await listFiles(input, onSkipped)).filter(
    (path) => (mayBeInfo(path) || isTexinfoFile(path)) && !path.includes(`${DATA_FOLDER}/`),
  );
  const candidates = paths.map(async (path) => {
    const file = join(input, path);
    const found = await statusOf(file, skipped);
    if (found === 'absent' && claimsToBeInfo(file))
      skipped.push(new InfoError('no-file', file, 'is a link that leads nowhere'));
    return typeof found === 'string' || !found.isFile
      ? []
      : [{ file, subfolder: folderOf(path), isNamed: false, identity: found.identity }];
  });
  return (await Promise.all(candidates)).flat();
}

async function statusOf(
  path: string,
  problems: InfoError[],
): Promise<{ isFile: boolean; isFolder: boolean; identity: string } | 'absent' | 'unreadable'> {
  try {
    const status = await stat(pathOnDisk(path));
    const identity = `${basename(path)} ${status.dev} ${status.ino}`;
    return { isFile: status.isFile(), isFolder: status.isDirectory(), identity };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EACCES') return 'absent';
    problems.push(new InfoError('unreadable', path, 'cannot be read: permission denied'));
    return 'unreadable';
  }
}

export function noManualsIn(inputs: string[]): Error {
  return new Error(`${inputs.join(', ')}: no Info manual was found`);
}
