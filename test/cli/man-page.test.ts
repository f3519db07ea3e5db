import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { infolio } from '../support/files.js';

const page = readFileSync('docs/infolio.1', 'utf8').replaceAll('\\-', '-');

test('the man page has every command and option, and no others', () => {
  const help = infolio(['--help']).stdout;
  const commands = help.match(/(?<=^ {2})(?!help)[a-z]+/gm);
  expect(page.match(/(?<=^\.TP\n\.B )[a-z]+$/gm)).toEqual(commands);
  const helps = [help, ...commands.map((command) => infolio([command, '--help']).stdout)].join('');
  expect(new Set(page.match(/(?<=^\.TP\n\..*)--[a-z-]+/gm))).toEqual(
    new Set(helps.match(/(?<=^ {2}(?:-\w, )?)--[a-z-]+/gm)),
  );
});
