import { INDEX_MARK } from './info.js';

const repeated =
  (unit, before = '', after = '') =>
  (size) =>
    before + unit.repeat(size / unit.length) + after;

function lines(lineAt) {
  return (size) => {
    let text = '';
    for (let index = 0; text.length < size; index++) text += `${lineAt(index)}\n`;
    return text;
  };
}

/** Texts of about a given size that would make a careless parser quadratic, or overflow its stack. */
export const WORST_CASES = {
  'reference starts': repeated('*note '),
  'reference labels': repeated('*note a: '),
  'colons in a reference': repeated('*note a:b:c:d.e,f:'),
  'whole references': repeated('*note Top::, '),
  'references on lines of their own': repeated('*note a:\n '),
  'unclosed curly quotes': repeated('‘a '),
  'unclosed backquotes': repeated('`a '),
  'unclosed straight quotes': repeated(" 'a"),
  'nested quotes': (size) => '‘'.repeat(size / 6) + '’'.repeat(size / 6),
  'unclosed emphasis': repeated('_a *b '),
  'unclosed directives': repeated('\0\b[image src="'),
  'one unclosed directive': repeated('a="', '\0\b[image ', '\0\b]'),
  images: repeated('\0\b[image alt="a"\0\b] '),
  'one word': repeated('a'),
  'one line': repeated('word '),
  spaces: repeated(' ', 'a', 'b'),
  tabs: repeated('a\t'),
  periods: repeated('.', 'a'),
  'wide characters': repeated('陶'),
  'web addresses': repeated('http://'),
  'mail addresses': repeated('a@a.'),
  brackets: repeated('(<'),
  'closing brackets after an address': repeated(')', 'http://a.example/'),
  'name quotes': repeated('*note \x7f'),
  'ever deeper indentation': lines((index) => `${' '.repeat(index * 5)}word`),
  'ever deeper lists': lines((index) => `${' '.repeat(index * 5)}   • word`),
  'ever deeper definitions': lines((index) => `${' '.repeat(index * 5)} -- Function: f (x)`),
  'bullets on one line': repeated('   • '),
  'short lines': repeated('a\n'),
  'blank lines': repeated('\n', 'a', 'b'),
  'padded blank lines': repeated('          \n', 'a    b\n'),
  'a zigzag': repeated('a\n   b\n'),
  terms: repeated('‘a’\n'),
  headings: repeated('ab\n**\n'),
  'centred titles': repeated(`${' '.repeat(32)}A Title\n\n   Text.\n\n`),
  'table rows': repeated('a    b    c\n'),
  'table columns': repeated('a   ', '', '\na   b\n'),
  'a wide table of short rows': repeated('a\n', `${'a   '.repeat(240)}\n`.repeat(2)),
  'table rules': repeated('a    b\n--------------------\n'),
  'definition lines': repeated(' -- F: a\n'),
  'one definition': repeated('*note a: b ', ' -- F: '),
  captions: repeated('text\n\nFigure 1.1: a\n\n'),
  'menu starts': repeated('* Menu:\n'),
  'menu entries': repeated('* a::\n', '* Menu:\n'),
  'broken menu entries': repeated('* a\n', '* Menu:\n'),
  'one menu entry': repeated(':', '* Menu:\n* '),
  'one index entry': repeated('a: ', `${INDEX_MARK}\n* Menu:\n* `),
  'footnote marks': repeated('a(1) ', '', '\n\n   ---------- Footnotes ----------\n\n   (1) Note.'),
  footnotes: lines((index) => (index === 0 ? '   ---------- Footnotes ----------\n' : `   (${index}) a\n`)),
  anchors: lines((index) => `@anchor{a${index}}b`),
  'words in capitals': lines((index) => `Take KA${index} or ${'ka'.repeat(20)}.\n`),
  'one word in capitals': repeated('AB-'),
  'one paragraph of variables': repeated('FILE or\n'),
  shouting: repeated('AB '),
  arguments: repeated('a, ', ' -- F: f ('),
  'open braces': repeated('{C-x '),
  modifiers: repeated('C-', '‘'),
  'one option': repeated('<a ', '-a ', '\n     It is hot.'),
  'one signature': repeated('‘a’B', '', '\n     It is hot.'),
  'notes in a description': repeated('     NOTE: a\n\n', '‘a’\n     b\n\n'),
  'notes after terms': repeated('‘a’\n     b\n\n     NOTE: a\n\n'),
  'notes and examples': repeated('     NOTE: It is hot.\n\n     f(x);\n\n'),
  'sentences above formulas': repeated('It is hot.\n\\sum\n'),
  'odd indents': repeated('  (a)\n\n', '     a\n'),
  'pushed cells': repeated('‘aaaaaaa’', 'a    b    c\n--------------------\n'),
  'colour escapes': repeated('\x1b[1;'),
  'stray separators': repeated('\x1f\nx'),
};
