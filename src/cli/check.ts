import { dirname, join } from 'node:path';
import { baseName } from '../address/manual-name.ts';
import { diskSource, openFromDisk } from '../api/disk-source.ts';
import type { Manual } from '../document/manual.ts';
import { InfoError } from '../format/errors.ts';
import { Discovery, noManualsIn } from './discovery.ts';
import { type Problem, problemsIn } from './problems.ts';
import { count, oneLine } from './report.ts';

export async function check(inputs: string[], { json }: { json?: boolean }): Promise<void> {
  const findings = await new Discovery().find(inputs);
  if (findings.manuals.length + findings.problems.length === 0) throw noManualsIn(inputs);
  const unreadable = [...findings.problems];
  const manuals = new Map<string, Manual>();
  for (const { file } of findings.manuals) {
    try {
      manuals.set(file, await openFromDisk(file));
    } catch (error) {
      if (!(error instanceof InfoError)) throw error;
      unreadable.push(error);
    }
  }

  const byName = new Map([...manuals.values()].map((manual) => [manual.name, manual]));
  const problems = unreadable.map(({ file, reason }): Problem => ({
    file,
    line: 1,
    severity: 'error',
    kind: 'unreadable',
    message: reason,
  }));
  for (const [file, manual] of manuals) {
    const found = await problemsIn(manual, diskSource(dirname(file)), (name) => byName.get(baseName(name)));
    for (const problem of found) problems.push({ ...problem, file: join(dirname(file), problem.file) });
  }

  const errors = problems.filter(({ severity }) => severity === 'error').length;
  if (errors > 0) process.exitCode = 1;
  if (json) return console.log(JSON.stringify(problems, undefined, 2));
  for (const { file, line, severity, message } of problems)
    console.log(oneLine(`${file}:${line}: ${severity}: ${message}`));
  console.error(
    `Checked ${count(manuals.size, 'manual')}: ${count(errors, 'error')}, ${count(problems.length - errors, 'warning')}`,
  );
}
