const spaces = (count) => ' '.repeat(count);
const times = (count, line) => Array(count).fill(line).join('\n');
const underlined = (title, sign, length) => `${title}\n${sign.repeat(length)}`;
const centred = (text, shift = 0) => spaces((72 - text.length) / 2 + shift) + text;
/** Plain words of exactly this width. */
const words = (width) => 'clay '.repeat(width).slice(0, width - 1) + 's';

/** Each is a title, a node's text for a number, a number that gives the sign and one that does not, and the sign. */
export const THRESHOLD_CASES = [
  ['a divider is a long rule', (n) => '_'.repeat(n), [20, 19], '<hr'],
  [
    'an underline may miss its width a little',
    (n) => `${underlined('Glazing', '=', n)}\nText.`,
    [9, 10],
    '<h1',
  ],
  ['a loose underline is no short sign', (n) => underlined('Glazing a pot', '.', n), [4, 3], '<h1'],
  ['an underline may count bytes and markup', (n) => underlined('Glazes', '=', n), [25, 26], '<h1'],
  ['a long loose rule of dashes is no underline', (n) => underlined(words(30), '-', n), [59, 60], '<h1'],
  ['centred text may be a little off', (n) => centred('Pots', n), [1, 2], 'centered'],
  ['centred text is a few lines', (n) => times(n, centred('Pots')), [12, 13], 'centered'],
  ['a first line may be indented deeply', (n) => `${spaces(n)}A ${words(60)}\nand so on.`, [8, 9], /^<p>A/],
  ['an item that runs on at the margin is short', (n) => `   • ${words(n - 5)}\nand more.`, [49, 50], '<ul'],
  ['a line that ends a little early is no break', (n) => `${words(n)}\nPots.`, [54, 53], /^(?!.*<br)/],
  [
    'a signature may wrap early',
    (n) => ` -- Function: ${words(n - 14)}\n${spaces(10)}cone`,
    [47, 46],
    'cone</code>',
  ],
  ['a table has a rule of some length', (n) => underlined('A    B', '-', n) + '\n1    2', [11, 10], '<th'],
  ['a column has some width', (n) => times(2, `a${spaces(n - 1)}b`), [3, 2], '<table'],
  ['a detached term is short', (n) => `${'x'.repeat(n)}\n\n     It is hot.`, [49, 50], '<dt'],
  [
    'a menu comment is a few lines',
    (n) => `* Menu:\n\n${times(n, 'Tools')}\n* Top::`,
    [6, 7],
    /^<nav[^>]*><p/,
  ],
  [
    'a few curly quotes do not rule out straight ones',
    (n) => `${'‘a’ '.repeat(n)}and 'b'.`,
    [4, 5],
    '<code>b',
  ],
  ['a fill column takes enough line ends', (n) => times(n + 1, `A ${words(35)}.`), [11, 12], '<br'],
];
