interface Language {
  /** Its commonest words, or the letters that only it has. */
  signs: RegExp;
  /** What leads into a reference. Where it is missing, authors write their own. */
  see?: string;
}

const words = (list: string): RegExp => new RegExp(` (?:${list.replaceAll(' ', '|')})(?= )`, 'g');

const ENGLISH = words('the of and that with this which you');

const LANGUAGES = new Map<string, Language>([
  ['en', { signs: ENGLISH, see: 'see' }],
  ['ca', { signs: words('els amb per és dels aquest això'), see: 'vegeu' }],
  ['cs', { signs: words('je pro nebo jsou který pokud že'), see: 'viz' }],
  ['de', { signs: words('der die und das ist mit nicht wird'), see: 'siehe' }],
  ['es', { signs: words('el los las que para una por y'), see: 'véase' }],
  ['fr', { signs: words('le les des et est une pour dans avec pas sont vous'), see: 'voir' }],
  ['hu', { signs: words('az és hogy nem egy vagy'), see: 'lásd' }],
  ['it', { signs: words('il di che per è della sono una'), see: 'vedi' }],
  ['nl', { signs: words('het een van niet voor wordt dat'), see: 'zie' }],
  ['pl', { signs: words('się nie jest lub dla że przez'), see: 'zobacz' }],
  ['pt', { signs: words('os que para uma um não com é'), see: 'veja' }],
  ['ru', { signs: words('и в не на что для или это если'), see: 'см.' }],
  ['sv', { signs: words('och att är för som inte till'), see: 'se' }],
  ['tr', { signs: words('bir ve için bu ile olarak') }],
  ['uk', { signs: words('і у не на що для або це якщо'), see: 'див.' }],
  ['el', { signs: words('και το του να της για') }],
  // A word takes a few characters, and Japanese has Chinese ones between its own.
  ['ja', { signs: /[ぁ-ゖ]+/g }],
  ['ko', { signs: /[가-힣]+/g }],
  ['zh', { signs: /[的是在个個这這]/g }],
]);

/** Fewer signs than this say nothing. */
const ENOUGH_SIGNS = 3;
/** Translations keep English in their examples, licence and unfinished parts, so it counts for less. */
const ENGLISH_WEIGHT = 0.4;
/** Any language has one of its commonest words in this many characters. If none does, the text is in another. */
const CHARACTERS_PER_SIGN = 400;

export function guessLanguage(text: string): string | undefined {
  const signsOf = ({ signs }: Language): number => text.match(signs)?.length ?? 0;
  const scores = Array.from(LANGUAGES, ([tag, language]) => {
    const count = signsOf(language);
    return { tag, count, score: tag === 'en' ? count * ENGLISH_WEIGHT : count };
  });
  const best = scores.reduce((a, b) => (b.score > a.score ? b : a));
  return best.count >= Math.max(ENOUGH_SIGNS, text.length / CHARACTERS_PER_SIGN) ? best.tag : undefined;
}

/** The word for “see” in a paragraph of a manual in this language. */
export function seeWordFor(paragraph: string, language = ''): string | undefined {
  const [tag] = language.split('-');
  if (tag === 'en') return 'see';
  const isAscii = !/(?![a-z])\p{L}/iu.test(paragraph);
  const hasEnglish = paragraph.search(ENGLISH) >= 0;
  // A translation may be unfinished, and a short manual's language unknown.
  const mayBeEnglish = tag ? isAscii && hasEnglish : isAscii || hasEnglish;
  return mayBeEnglish ? 'see' : LANGUAGES.get(tag)?.see;
}
