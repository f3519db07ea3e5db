import unidecode from 'unidecode';

/** Letters that texi2any transliterates otherwise than unidecode. */
const LETTERS = new Map(
  Object.entries({
    ...{ Å: 'AA', å: 'aa', Þ: 'TH', Ý: 'Y', '（': '(', '）': ')', '，': ',' },
    ...{ Е: 'E', е: 'e', Ц: 'C', ц: 'c', Ъ: 'W', ъ: 'w', Ь: 'X', ь: 'x', Ю: 'yu', Я: 'YA', я: 'ya', ӗ: 'IO' },
    ...{ 中: 'Zhong', 文: 'Wen', 示: 'Shi', 例: 'Li', 第: 'Di', 章: 'Zhang', 另: 'Ling', 个: 'Ge', 一: 'Yi' },
    ...{ 学: 'Xue', 習: 'Xi' },
  }),
);
/** Signs that have a Texinfo command stay as they are. */
const SIGNS = '¡¿£€©®°ªº«»‹›‘’‚“”„•…→↦⇒≡★⊣≤≥−';

/** A name in Latin letters, as texi2any spells its files before version 7.3, and its headings and index entries. */
export function transliterate(text: string): string {
  if (/^[\0-\x7f]*$/.test(text)) return text;
  return text
    .normalize('NFC')
    .replace(
      /[^\0-\x7f]/gu,
      (letter) => LETTERS.get(letter) ?? (SIGNS.includes(letter) ? letter : unidecode(letter)),
    );
}
