import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { LONGEST_EXAMPLE, LONGEST_LINE, MOST_IN_A_NODE } from '../src/highlight/examples.ts';
import { GRAMMARS } from '../src/highlight/grammars.ts';
import { codeHabitsOf, colourExamples } from '../src/highlight/index.ts';
import { makeInfo } from './support/info.js';
import { parse } from './support/reading.ts';

const NO_HABITS = { languages: [], commands: [] };

function example(text, line = 1) {
  return { type: 'example', line, lastLine: line, content: [{ type: 'text', text, line }] };
}

async function colour(text, habits = {}) {
  return (await colourExamples({ blocks: [example(text)] }, { ...NO_HABITS, ...habits })).get(1);
}

/** The texts of the tokens of one kind. */
async function textsOf(kind, text, habits = {}) {
  const { tokens } = await colour(text, habits);
  return tokens.filter((token) => token.kind === kind).map(({ from, to }) => text.slice(from, to).trim());
}

describe('languages', () => {
  const SAMPLES = {
    lisp: '(defun glaze (pot)\n  "Dip the pot in the tub and let it dry."\n  (dip pot 3))',
    scheme: '(define (glaze pot)\n  (if (dry? pot) (dip pot) #f))',
    c: 'static int\nglaze (struct pot *pot)\n{\n  return pot->coats++;\n}',
    shell: 'for pot in *.clay; do\n  kiln --cone 6 "$pot"\ndone',
    python: 'def glaze(pot):\n    return pot.dip(3)',
    awk: '$2 == "wet" { n++ }\nEND { print n }',
    make: 'pots.o: pots.c\n\t$(CC) -c $<',
    octave: 'function t = cool (h)\n  t = h / 2;\nendfunction',
    r: 'cones <- c(4, 6, 10)\nmean(cones)',
    perl: 'my $pot = shift;\nprint $pot->{name};',
    fortran: 'program kiln\n  implicit none\n  integer :: cone\nend program',
    java: 'public class Kiln {\n  private int cone = 6;\n}',
    javascript: 'const cone = 6;\nconsole.log(cone);',
    sql: 'SELECT name FROM pots\nWHERE cone > 6;',
    xml: '<pot cone="6">\n  <name>Jug</name>\n</pot>',
    json: '{\n  "cone": 6\n}',
    ini: '[kiln]\ncone = 6',
    diff: '--- a/pots\n+++ b/pots\n@@ -1 +1 @@\n-jug\n+mug',
    texinfo: '@node Glazes\nDip the pot in @code{slip} and let it dry.',
    m4: 'AC_INIT([kiln], [1.0])\nAC_OUTPUT',
  };

  test.each(Object.keys(GRAMMARS))('%s is known by its own signs, and coloured', async (language) => {
    const found = await colour(SAMPLES[language]);
    expect(found.language).toBe(language);
    expect(found.tokens).not.toEqual([]);
    expect(found.commands).toBeUndefined();
  });

  test.each([
    ['a drawing', '+------+     +------+\n| clay | --> | kiln |\n+------+     +------+'],
    ['a table', 'Jug     12   4.50\nMug     30   2.25'],
    ['prose', 'If the pot is dry (and only then), dip it;\nthe -f option of the kiln does the rest.'],
    ['a quoted letter', '> Is the kiln still as hot as it was?\n> It was at noon.'],
    ['a list of options', '-c --cone    the heat\n-q --quiet   no bell'],
    ['prices', '$ 12.50\n$ 3.00'],
    ['a formula', 'wet ⇒ heavy'],
    ['a script for an unknown program', '#!/usr/bin/kiln\nheat = 3'],
  ])('%s stays plain, whatever the habits', async (_, text) => {
    expect(await colour(text, { languages: Object.keys(GRAMMARS) })).toBeUndefined();
  });

  test.each([
    ['heat = fire(pot, 6)', ['python', 'awk'], 'python'],
    ['heat = fire(pot, 6)', ['awk', 'python'], 'awk'],
    ['heat = fire(pot, 6)', [], undefined],
    ['(fire pot 6)', ['scheme'], 'scheme'],
    ['(fire pot 6)', ['lisp'], 'lisp'],
    ['heat = fire(pot, 6);', ['python', 'c'], 'c'],
    ['(glaze pot\n  "Dip it.\nWait.\nDip it.\nWait.\nDip it.\nWait.")', ['lisp'], 'lisp'],
    ['$heat = fire(6);', ['c'], 'perl'],
    ['Content-Type: text/plain; charset=utf-8;', ['c'], undefined],
    ['#include <kiln.h>', ['lisp'], 'c'],
    ['#!/usr/bin/env python3\nfire(6)', ['awk'], 'python'],
    ["awk 'BEGIN { n = 0 }\nNF > 2 { n++ }\nEND { print n }' pots", ['awk'], 'shell'],
    ['all: jug\n\tcd pots\n\trm -f shards\n\techo done', ['shell', 'make'], 'make'],
  ])('%j with the habits %j is %s', async (text, languages, language) => {
    expect((await colour(text, { languages }))?.language).toBe(language);
  });

  test('a command is known from the habits', async () => {
    expect(await colour('kiln fire jug')).toBeUndefined();
    expect(await textsOf('name', 'kiln fire jug', { commands: ['kiln'] })).toEqual(['kiln']);
  });

  test.each([
    ['cccooooooo', 'python'],
    ['ccoooooooo', undefined],
    ['ooccc', 'python'],
    ['oooccc', undefined],
  ])('enough lines must fit, and more if the first does not: %s is %s', async (lines, language) => {
    const text = [...lines].map((line) => (line === 'c' ? 'fire(6)' : '12 34')).join('\n');
    expect((await colour(text, { languages: ['python'] }))?.language).toBe(language);
  });

  test('what a grammar would misread is respelt', async () => {
    expect(await textsOf('string', '(setq marks (list ?\\" ?; "end"))')).toEqual(['"end"']);
    expect(await textsOf('comment', "x = ones (2); # the pot's size")).toEqual(["# the pot's size"]);
  });

  test('only a word in the place of a command is one', async () => {
    const text = 'LANG=C sort -u test \\\n  cat | head';
    expect(await textsOf('name', text)).toEqual(['sort', 'head']);
    expect(await textsOf('constant', text)).toEqual(['-u']);
  });
});

describe('transcripts', () => {
  test('prompts and output are set apart', async () => {
    const text = '# Count them.\n$ wc -l \\\n> pots\n12 pots\n$ kiln\nerror→ too cold';
    expect(await textsOf('comment', text)).toEqual(['# Count them.']);
    expect(await textsOf('prompt', text)).toEqual(['$', '>', '$']);
    expect(await textsOf('output', text)).toEqual(['12 pots', 'too cold']);
    expect(await textsOf('error', text)).toEqual(['error→']);
  });

  test.each([
    ['$ ls\njug\n$ ls -a\n.lid\n$', 'shell', 'ls\nls -a'],
    ['me@shed:~/pots$ ls \\\n    -l\njug', 'shell', 'ls \\\n    -l'],
    ['$ ls |\n  sort\njug', 'shell', 'ls |\n  sort'],
    ["$ awk '{\n> print }'\n⊣ jug", 'shell', "awk '{\nprint }'"],
    ["$ echo 'jug\nmug'\njug\nmug", 'shell', "echo 'jug\nmug'"],
    ["$ echo it's\nhot\nnow", 'shell', "echo it's"],
    ['$ cat <<END\njug\nEND\njug', 'shell', 'cat <<END\njug\nEND'],
    ['$ for p in *; do\n  fire $p\ndone\nhot', 'shell', 'for p in *; do\n  fire $p\ndone'],
    ['$ diff a b\n1a2\n> mug', 'shell', 'diff a b'],
    ['$ 7z x pots.7z\nOk', 'shell', '7z x pots.7z'],
    ['>>> max(1,\n        2)\n2', 'python', 'max(1,\n        2)'],
    ['% ls -l\njug', 'shell', 'ls -l'],
    ['>>> if hot:\n...     wait()\n...\n>>> 1 + 1\n2', 'python', 'if hot:\n    wait()\n\n1 + 1'],
    ['$ python3\nHello.\n>>> 1 + 1\n2', 'python', 'python3\n1 + 1'],
    ['$ cat notes\n>>> 1\n$ ls', 'shell', 'cat notes\nls'],
    ['import kiln\n\n>>> kiln.cone\n6', 'python', 'import kiln\nkiln.cone'],
    ['jug 12\nmug 30\n\n$ sort pots\njug 12', 'shell', 'sort pots'],
    ['> x <- c(1,\n+   2)\n> x\n[1] 1 2', 'r', 'x <- c(1,\n  2)\nx'],
    ['octave:1> 1 + 1\nans = 2', 'octave', '1 + 1'],
    ['guile> (define (f)\n  1)\n$1 = 1', 'scheme', '(define (f)\n  1)'],
    ['(gdb) run\nStarting.', undefined, 'run'],
    [
      '(setq a 1) ⇒ 1\n(list a)\n     ⇒ (1\n        2)\n(car a)\n     error→ No',
      'lisp',
      '(setq a 1)\n(list a)\n(car a)',
    ],
    ['(setq a 1)\n⇒\n1\n(setq b 2)\n     => 2', 'lisp', '(setq a 1)\n(setq b 2)'],
    ['(setq a (prin1 1))\n     -| 1\n     error--> No', 'lisp', '(setq a (prin1 1))'],
    ['cones\n     ⇒ (4 6)', undefined, 'cones'],
  ])('%j is %s, and its commands are %j', async (text, language, commands) => {
    expect(await colour(text)).toMatchObject({ language, commands });
  });

  test('a doubtful prompt needs signs or the habit', async () => {
    expect(await colour('> cones\n[1] 4 6')).toBeUndefined();
    expect((await colour('> cones\n[1] 4 6', { languages: ['r'] })).commands).toBe('cones');
  });

  test.each([
    '(define (f x)\n  (cond ((assq x pots) => cdr)))',
    'my %cones = (\n  jug => 6\n);',
    '(setq a 1) ; ⇒ 1',
    '(setq arrow "a ⇒ b")',
    'def f():\n    """\n    >>> f()\n    1\n    """\n    return 1',
  ])('%j is copied whole', async (text) => {
    expect((await colour(text)).commands).toBeUndefined();
  });
});

describe('habits', () => {
  async function habitsOf(...texts) {
    const nodes = texts.map((text, index) => ({ name: index ? `N${index}` : 'Top', text }));
    return codeHabitsOf(await parse({ 'm.info': makeInfo(nodes) }));
  }
  const [LISP, C] = ['     (setq cone 6)', '     #include <kiln.h>'];

  test('a language must show in two nodes', async () => {
    expect((await habitsOf(LISP, C, `${C}\n${C}`)).languages).toEqual(['c']);
    expect((await habitsOf(LISP, LISP, C, C, C)).languages).toEqual(['c', 'lisp']);
  });

  test('and in a tenth as many as the commonest', async () => {
    expect((await habitsOf(...Array(20).fill(LISP), C, C)).languages).toEqual(['lisp', 'c']);
    expect((await habitsOf(...Array(21).fill(LISP), C, C)).languages).toEqual(['lisp']);
  });

  test('commands come from prompts and synopses, and not from prose', async () => {
    const habits = await habitsOf('     $ kiln fire', '     wheel [OPTION]...', 'Give it\nthe -f option.');
    expect(habits).toEqual({ languages: ['shell'], commands: ['kiln', 'wheel'] });
  });
});

describe('limits', () => {
  const ofLength = (length) => '(setq a 1)\n'.repeat(length).slice(0, length);

  test('an example or a line that is too long stays plain', async () => {
    expect(await colour(ofLength(LONGEST_EXAMPLE))).toBeDefined();
    expect(await colour(ofLength(LONGEST_EXAMPLE + 1))).toBeUndefined();
    expect(await colour('(setq a 1)'.padEnd(LONGEST_LINE))).toBeDefined();
    expect(await colour('(setq a 1)'.padEnd(LONGEST_LINE + 1))).toBeUndefined();
  });

  test('so do the last examples of a huge node', async () => {
    const text = '$ ls\n' + 'jug\n'.repeat(1000);
    const blocks = Array.from({ length: 40 }, (_, line) => example(text, line));
    const colours = await colourExamples({ blocks }, NO_HABITS);
    expect(colours.size).toBe(Math.floor(MOST_IN_A_NODE / text.length));
  });

  test('and examples that start on the same line', async () => {
    const blocks = [{ type: 'table', head: [], rows: [[[example('$ ls')], [example('(setq a 1)')]]] }];
    expect((await colourExamples({ blocks }, NO_HABITS)).size).toBe(0);
  });

  test('tokens are in order and inside the text, whatever it is', async () => {
    const piece = fc.constantFrom(
      ...[
        '\n',
        '\n',
        '\n$ ',
        '\n>>> ',
        '\n> ',
        '\n... ',
        '\nab> ',
        ' ⇒ ',
        ' => ',
        'error→',
        '(setq ',
        'ls -l',
      ],
      ...['(', ')', '"', "'", '\\', ' ', '# ', '😀', 'x = 1;', '<<E', 'E'],
    );
    const property = fc.asyncProperty(fc.array(piece, { maxLength: 30, size: 'max' }), async (pieces) => {
      const text = pieces.join('');
      const found = await colour(text, { languages: ['c', 'r', 'lisp'] });
      let end = 0;
      for (const { from, to } of found?.tokens ?? []) {
        expect(end <= from && from < to && to <= text.length).toBe(true);
        expect(text.slice(from, to).isWellFormed()).toBe(true);
        end = to;
      }
      expect(found?.commands ?? '').not.toContain('undefined');
    });
    await fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe('the style sheet', () => {
  const [base, code] = ['base', 'code'].map((name) => readFileSync(`src/app/styles/${name}.css`, 'utf8'));
  const valuesOf = (css, name) =>
    [...css.matchAll(new RegExp(`--${name}:(.*);`, 'g'))].flatMap(
      ([, value]) => value.match(/#\w{6}/g) ?? [],
    );

  function luminance(hex) {
    const [red, green, blue] = hex.match(/\w\w/g).map((pair) => {
      const value = parseInt(pair, 16) / 255;
      return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
    });
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  }

  function contrast(...colours) {
    const [darker, lighter] = colours.map(luminance).sort((a, b) => a - b);
    return (lighter + 0.05) / (darker + 0.05);
  }

  const names = [...new Set(code.match(/(?<=var\(--)[\w-]+/g))];

  test.each(names)('%s meets WCAG AA in both themes, also when marked', (name) => {
    const [light, dark, preferredDark] = valuesOf(code, name);
    expect(preferredDark).toBe(dark);
    for (const background of ['surface', 'marked']) {
      const [lightBackground, darkBackground] = valuesOf(base, background);
      expect(contrast(light, lightBackground)).toBeGreaterThanOrEqual(4.5);
      expect(contrast(dark, darkBackground)).toBeGreaterThanOrEqual(4.5);
    }
  });

  test('it sets nothing that could move text', () => {
    expect(new Set(code.match(/(?<=^ +(?:-webkit-)?)[a-z][\w-]+(?=: )/gm))).toEqual(
      new Set(['color', 'user-select']),
    );
  });
});
