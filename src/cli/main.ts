#!/usr/bin/env node
import { Command, InvalidArgumentError } from 'commander';
import { version } from '../../package.json';
import type { BuildOptions } from './build/index.ts';
import type { ServeOptions } from './serve/index.ts';
import { fail } from './report.ts';

// Each command is loaded when it runs, so that `render` starts quickly.
const program = new Command('infolio')
  .description('Read GNU Info manuals in a browser, and publish them.')
  .version(version);

program
  .command('serve')
  .description("read manuals in a browser; without arguments, this machine's own")
  .argument('[file-or-folder...]', 'Info files, or folders to search for them')
  .option('--port <number>', 'the port to listen on (default: 4636, or the next that is free)', parsePort)
  .option('--host <address>', 'the address to listen on', '127.0.0.1')
  .option('--open [uri]', 'open a browser, at an info: URI if one is given')
  .action(async (inputs: string[], options: ServeOptions) =>
    (await import('./serve/index.ts')).serve(inputs, options),
  );

program
  .command('build')
  .description('write a site for any static host')
  .argument('<file-or-folder...>', 'Info or Texinfo files, or folders to search for Info files')
  .requiredOption('-o, --output <folder>', 'where to write the site')
  .option('--title <text>', "the site's name")
  .option('--url <base>', "the site's public address; adds a sitemap and canonical links", parseBaseUrl)
  .option('--htmlxref <file>', 'an htmlxref.cnf that says where other manuals are on the web')
  .option('--no-pages', 'leave out the pre-rendered pages')
  .action(async (inputs: string[], options: BuildOptions) =>
    (await import('./build/index.ts')).build(inputs, options),
  );

program
  .command('check')
  .description('report broken references, missing files, missing alt text and unreachable nodes')
  .argument('<file-or-folder...>', 'Info files, or folders to search for them')
  .option('--json', 'print the problems as a JSON array')
  .action(async (inputs: string[], options: { json?: boolean }) =>
    (await import('./check.ts')).check(inputs, options),
  );

program
  .command('render')
  .description('print the HTML of a node, or of every node')
  .argument('<file>', 'an Info file')
  .argument('[node]', 'a node or anchor')
  .option('--json', 'print a line of {"node": name, "html": markup} for each node')
  .action(async (file: string, node: string | undefined, options: { json?: boolean }) =>
    (await import('./render.ts')).render(file, node, options),
  );

program
  .command('search')
  .description("print the best hits first; without files, in this machine's manuals")
  .argument('<query>', 'a name, some words, or a phrase in quotes')
  .argument('[file-or-folder...]', 'Info files, or folders to search for them')
  .option('--json', 'print the hits as a JSON array')
  .action(async (query: string, inputs: string[], options: { json?: boolean }) =>
    (await import('./search.ts')).search(query, inputs, options),
  );

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError('It must be a number up to 65535.');
  return Number(text);
}

function parseBaseUrl(text: string): string {
  if (!/^https?:\/\//i.test(text) || !URL.canParse(text))
    throw new InvalidArgumentError('It must start with http:// or https://.');
  const { origin, pathname } = new URL(text);
  return origin + pathname.replace(/\/?$/, '/');
}

// The reader of a pipe, such as `head`, may leave early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') fail(error);
  process.exit();
});

await program.parseAsync().catch(fail);
