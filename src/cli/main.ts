#!/usr/bin/env node
import { Command } from 'commander';
import { version } from '../../package.json';
import { fail } from './report.ts';

// Each command is loaded when it runs, so that `render` starts quickly.
const program = new Command('infolio').description('Read GNU Info manuals in a browser, and publish them.').version(version);

program
  .command('render')
  .description('print the HTML of a node, or of every node')
  .argument('<file>', 'an Info file')
  .argument('[node]', 'a node or anchor')
  .option('--json', 'print a line of {"node": name, "html": markup} for each node')
  .action(async (file: string, node: string | undefined, options: { json?: boolean }) =>
    (await import('./render.ts')).render(file, node, options),
  );

// The reader of a pipe, such as `head`, may leave early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') fail(error);
  process.exit();
});

await program.parseAsync().catch(fail);
