import { dirname, join } from 'node:path';
import type { Manual } from '../../document/manual.ts';
import { InfoError } from '../../format/errors.ts';
import { findHomes, readHomes } from '../config/htmlxref.ts';
import { type Flags, readSettings, requireInputs } from '../config/settings.ts';
import { Discovery, noManualsIn } from '../discovery.ts';
import { type Input, openInput } from '../input.ts';
import { count, jsonOf, oneLine } from '../report.ts';
import { ConversionError } from '../texinfo/messages.ts';
import { type Problem, problemsIn } from './problems.ts';
import { ReferenceChecker } from './references.ts';
import { problemsInSource, problemsOfMessages } from './texinfo-problems.ts';

export interface CheckFlags extends Flags {
  json?: boolean;
}

export async function check(given: string[], flags: CheckFlags): Promise<void> {
  const settings = await readSettings(given, flags);
  const findings = await new Discovery({ ...settings, force: true }).find(requireInputs(settings));
  const { manuals, problems: unreadable, skipped } = findings;
  if (manuals.length + unreadable.length + skipped.length === 0) throw noManualsIn(settings.inputs);
  let problems = [...unreadable.flatMap(problemsOfError), ...skipped.map(problemOfSkipped)];
  if (manuals.length + unreadable.length === 0)
    problems.push(
      ...problemsOfError(new InfoError('no-file', settings.inputs.join(', '), 'no Info manual was found')),
    );

  /** Reports a manual's read error, and lets the others be checked. */
  async function attempt(file: string, work: () => Promise<unknown>): Promise<void> {
    await work().catch((error: unknown) => {
      if (!(error instanceof InfoError)) throw error;
      problems.push(...problemsOfError(new InfoError(error.code, file, error.reason)));
    });
  }

  const opened = new Map<Input, Manual>();
  for (const { input } of manuals) {
    await attempt(input.file, async () => {
      const manual = await openInput(input);
      // Reads the tag table now, so that an oversized one is reported for its own manual and not for one that refers to
      // it.
      manual.anchorsIn(manual.top);
      opened.set(input, manual);
    });
  }
  const homes = await findHomes(manuals, await readHomes(settings.htmlxref));
  const references = new ReferenceChecker([...opened.values()], homes, settings.ignore);
  for (const [input, manual] of opened)
    await attempt(
      input.file,
      async () => (problems = problems.concat(await problemsOfInput(input, manual, references))),
    );

  const errors = problems.filter(({ severity }) => severity === 'error').length;
  if (errors > 0) process.exitCode = 1;
  if (flags.json) return console.log(jsonOf(problems, 2));
  for (const { file, line, severity, message } of problems)
    console.log(oneLine(`${file}:${line}: ${severity}: ${message}`));
  console.error(
    `Checked ${count(opened.size, 'manual')}: ${count(errors, 'error')}, ${count(problems.length - errors, 'warning')}`,
  );
}

async function problemsOfInput(
  input: Input,
  manual: Manual,
  references: ReferenceChecker,
): Promise<Problem[]> {
  const { file, source, texinfo } = input;
  const problems = await problemsIn(manual, source, references);
  if (texinfo)
    return problemsInSource(file, texinfo, problems, (node) => references.isIgnored({ node }, manual));
  return problems.map((problem) => ({
    ...problem,
    file: problem.file === manual.main.path ? file : join(dirname(file), problem.file),
  }));
}

function problemsOfError(error: InfoError): Problem[] {
  const { file, reason } = error;
  return [
    ...problemsOfMessages(error instanceof ConversionError ? error.messages : [], file),
    { file, line: 1, severity: 'error', kind: 'unreadable', message: reason },
  ];
}

function problemOfSkipped({ file, reason }: InfoError): Problem {
  return { file, line: 1, severity: 'warning', kind: 'skipped', message: reason };
}
