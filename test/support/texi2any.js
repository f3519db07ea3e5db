#!/usr/bin/env node
// Stands in for texi2any, which a machine need not have. It knows @include, @node, @image, @ifset and @ref.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { image, makeInfo } from './info.js';

const { values, positionals } = parseArgs({
  strict: false,
  options: {
    output: { type: 'string' },
    'macro-expand': { type: 'string' },
    I: { type: 'string', multiple: true, default: [] },
    D: { type: 'string', multiple: true, default: [] },
  },
});
const locate = (name) =>
  (name.startsWith('.') ? [name] : values.I.map((folder) => join(folder, name))).find(existsSync);
let hasErrors = false;

function expand(file) {
  const complain = (index, text) => console.error(`${basename(file)}:${index + 1}: ${text}`);
  const lines = readFileSync(file, 'utf8')
    .split('\n')
    .map((line, index) => {
      const [, command, rest] = /^@(\w+) ?(.*)/.exec(line) ?? [];
      if (command === 'include' && locate(rest)) return expand(locate(rest));
      if (command === 'warn') complain(index, `warning: ${rest}`);
      else if (command === 'include') complain(index, `@include: could not find ${rest}`);
      else if (command === 'ref')
        complain(index, `@ref reference to nonexistent node \`${rest.slice(1, -1)}'`);
      hasErrors ||= command === 'include' || command === 'ref';
      return line;
    });
  return lines
    .join('\n')
    .replace(/@ifset (\w+)\n([^]*?)@end ifset\n/g, (_, flag, text) => (values.D.includes(flag) ? text : ''));
}

function convert(text) {
  return text
    .replace(/@image\{(.*)\}/g, (_, list) => {
      const [name, , , alt, extension = '.png'] = list.split(',');
      return locate(name + extension) ? image(`src="${name}${extension}" alt="${alt}"`) : `[${alt}]`;
    })
    .replace(/@ref\{(.*)\}/g, '*note $1::')
    .replace(/^@.*\n/gm, '');
}

const expansion = expand(positionals[0]);
if (hasErrors && !values.force) process.exit(1);
if (values['macro-expand']) writeFileSync(values['macro-expand'], expansion);
const nodes = expansion
  .split(/^@node /m)
  .slice(1)
  .map((node) => ({ name: node.split('\n', 1)[0], text: convert(node.slice(node.indexOf('\n') + 1)) }));
writeFileSync(values.output, makeInfo(nodes, { file: basename(values.output) }));
