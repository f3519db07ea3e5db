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

function likeliestLanguage(text: string): { tag: string; count: number } {
  const signsOf = ({ signs }: Language): number => text.match(signs)?.length ?? 0;
  const scores = Array.from(LANGUAGES, ([tag, language]) => {
    const count = signsOf(language);
    return { tag, count, score: tag === 'en' ? count * ENGLISH_WEIGHT : count };
  });
  return scores.reduce((a, b) => (b.score > a.score ? b : a));
}

export function guessLanguage(text: string): string | undefined {
  const best = likeliestLanguage(text);
  return best.count >= Math.max(ENOUGH_SIGNS, text.length / CHARACTERS_PER_SIGN) ? best.tag : undefined;
}

/** One of a language's commonest words may be a name in English text. */
const ENOUGH_SIGNS_IN_PARAGRAPH = 2;
/** English text may name a person or quote a symbol. */
const FOREIGN_WORDS_IN_TRANSLATION = 2;
/** The rest of a word from a letter outside ASCII, or one letter of another script. */
const FOREIGN_WORD = /(?![a-z])\p{L}\p{Script=Latin}*/giu;

/** The word for “see” in a paragraph. A translation may be unfinished, so the manual's language only settles a doubt. */
export function seeWordFor(paragraph: string, language = ''): string | undefined {
  const [tag] = language.split('-');
  const foreignWords = paragraph.match(FOREIGN_WORD)?.length ?? 0;
  const hasEnglish = paragraph.search(ENGLISH) >= 0;
  if (tag && tag !== 'en') return hasEnglish && foreignWords === 0 ? 'see' : LANGUAGES.get(tag)?.see;
  if (hasEnglish && foreignWords < FOREIGN_WORDS_IN_TRANSLATION) return 'see';
  const likeliest = likeliestLanguage(paragraph);
  if (likeliest.count >= ENOUGH_SIGNS_IN_PARAGRAPH) return LANGUAGES.get(likeliest.tag)!.see;
  return hasEnglish || foreignWords < (tag ? FOREIGN_WORDS_IN_TRANSLATION : 1) ? 'see' : undefined;
}
