#!/usr/bin/env node
import { Command, InvalidArgumentError } from 'commander';
import { version } from '../../package.json';
import type { BuildFlags } from './build/index.ts';
import type { CheckFlags } from './check/index.ts';
import type { RenderFlags } from './render.ts';
import type { ServeFlags } from './serve/index.ts';
import { fail, writeFailure } from './report.ts';

const INPUTS = 'Info or Texinfo files, or folders to search for them';
const FORCE = "use texi2any's output even if it reports errors";
const HTMLXREF = 'an htmlxref.cnf that says where other manuals are on the web; may be repeated';
const IGNORE = 'accept references to Node, (manual)Node or (manual); may be repeated';

// Each command is loaded when it runs, so that `render` starts quickly.
const program = new Command('infolio')
  .description('Read GNU Info manuals in a browser, and publish them.')
  .version(version);

/** A command that reads the configuration and converts Texinfo source. */
function command(name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .option('--config <file>', 'the configuration (default: infolio.config.json, if it is there)')
    .option(
      '-I, --include <folder>',
      'another folder for the included files and images of Texinfo source',
      collect,
    )
    .option('-D, --define <flag>', "set a Texinfo flag, as NAME or 'NAME VALUE'", collect);
}

command('serve', "read manuals in a browser; without arguments, the configured ones or this machine's own")
  .argument('[file-or-folder...]', INPUTS)
  .option('--port <number>', 'the port to listen on (default: 4636, or the next that is free)', parsePort)
  .option('--host <address>', 'the address to listen on', '127.0.0.1')
  .option('--open [uri]', 'open a browser, at an info: URI if one is given')
  .option('--title <text>', "the site's name")
  .option('--force', `${FORCE}, as serve always does`)
  .action(async (inputs: string[], flags: ServeFlags) =>
    (await import('./serve/index.ts')).serve(inputs, flags),
  );

command('build', 'write a site for any static host')
  .argument('[file-or-folder...]', INPUTS)
  .option('-o, --output <folder>', 'where to write the site')
  .option('--title <text>', "the site's name")
  .option('--url <base>', "the site's public address; adds a sitemap and canonical links", parseBaseUrl)
  .option('--htmlxref <file>', HTMLXREF, collect)
  .option('--flat', "put the only manual's pages straight into the site's folder")
  .option('--no-pages', 'leave out the pre-rendered pages')
  .option('--single-file', 'write each manual as one HTML file; -o may name that file')
  .option('--strict', 'write nothing if an image is missing, a reference is broken or raw HTML is left out')
  .option('--ignore <target>', IGNORE, collect)
  .option('--force', FORCE)
  .action(async (inputs: string[], flags: BuildFlags) =>
    (await import('./build/index.ts')).build(inputs, flags),
  );

command('check', 'report broken references, missing files, missing alt text and unreachable nodes')
  .argument('[file-or-folder...]', INPUTS)
  .option('--json', 'print the problems as a JSON array')
  .option('--htmlxref <file>', HTMLXREF, collect)
  .option('--ignore <target>', IGNORE, collect)
  .option('--force', `${FORCE}, as check always does`)
  .action(async (inputs: string[], flags: CheckFlags) =>
    (await import('./check/index.ts')).check(inputs, flags),
  );

command('render', 'print the HTML of a node, or of every node')
  .argument('<file>', 'an Info or Texinfo file, or - for standard input')
  .argument('[node]', 'a node or anchor')
  .option('--json', 'print a line of {"node": name, "html": markup} for each node')
  .option('--force', FORCE)
  .action(async (file: string, node: string | undefined, flags: RenderFlags) =>
    (await import('./render.ts')).render(file, node, flags),
  );

program
  .command('search')
  .description("print the best hits first; without files, in this machine's manuals")
  .argument('<query>', 'a name, some words, or a phrase in quotes')
  .argument('[file-or-folder...]', 'Info files, or folders to search for them')
  .option('--json', 'print the hits as a JSON array')
  // The query is often an option, such as --color.
  .allowUnknownOption()
  .action(async (query: string, inputs: string[], options: { json?: boolean }) =>
    (await import('./search.ts')).search(query, inputs, options),
  );

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError('It must be a number up to 65535.');
  return Number(text);
}

function parseBaseUrl(text: string): string {
  if (!/^https?:\/\//i.test(text) || !URL.canParse(text))
    throw new InvalidArgumentError('It must start with http:// or https://.');
  return text;
}

// A pipe's reader, such as `head`, may exit early. EPIPE is ignored, and the command finishes its work.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE' && !process.exitCode) fail(writeFailure('standard output', error));
});
process.stderr.on('error', () => undefined);

await program.parseAsync().catch(fail);
