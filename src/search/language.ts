// What search knows about a manual's language.
import { stemmer as porter } from 'stemmer';
import { append } from '../format/append.ts';
import THESAURUS from './thesaurus.txt?raw';
import { withoutAccents } from './words.ts';

/** Gives a word's stem, without accents. */
export type Stemmer = (word: string) => string;

const SHORTEST_INFLECTED = 3;
const SNOWBALL_ALGORITHMS = new Map(
  Object.entries({
    ...{ ca: 'catalan', cs: 'czech', da: 'danish', de: 'german', es: 'spanish', eu: 'basque', fi: 'finnish' },
    ...{ fr: 'french', ga: 'irish', hu: 'hungarian', it: 'italian', nb: 'norwegian', nl: 'dutch' },
    ...{ no: 'norwegian', pt: 'portuguese', ro: 'romanian', sl: 'slovene', sv: 'swedish', tr: 'turkish' },
    ...{ ar: 'arabic', hy: 'armenian', ru: 'russian', ta: 'tamil' },
  }),
);
/** In these languages a word in Latin letters is English. */
const OTHER_SCRIPTS = ['ar', 'bg', 'el', 'hy', 'ja', 'ko', 'ru', 'ta', 'uk', 'zh'];

let synonyms: Map<string, string[]> | undefined;

/** The language without its region. A manual whose language is unknown is searched as English. */
export function baseLanguageOf(tag = 'en'): string {
  return tag.split(/[-_]/)[0].toLowerCase();
}

export async function stemmerFor(language: string): Promise<Stemmer> {
  const algorithm = SNOWBALL_ALGORITHMS.get(language);
  if (!algorithm) return stemEnglish;
  const snowball = (await import('snowball-stemmers')).default.newStemmer(algorithm);
  return (word) =>
    !/^\p{L}+$/u.test(word) || (OTHER_SCRIPTS.includes(language) && /^[a-z]+$/.test(word))
      ? stemEnglish(word)
      : withoutAccents(snowball.stem(word) || word);
}

function stemEnglish(word: string): string {
  const plain = withoutAccents(word);
  return plain.length >= SHORTEST_INFLECTED && /^[a-z]+$/.test(plain) ? porter(plain) : plain;
}

/** The words that a manual may use for this English one. */
export function synonymsOf(word: string): string[] {
  synonyms ??= readThesaurus();
  return [...new Set(synonyms.get(stemEnglish(word)))];
}

function readThesaurus(): Map<string, string[]> {
  const read = new Map<string, string[]>();
  for (const line of THESAURUS.split('\n').filter((each) => /^\w/.test(each))) {
    const [asked, meant = asked] = line.split('>').map((words) => words.trim().split(' '));
    for (const word of asked)
      for (const other of meant) if (other !== word) append(read, stemEnglish(word), other);
  }
  return read;
}

/** Whether a word may be an ordinary one in the manual's language. With `isPrefix`, the start of one counts too. */
export async function mayBeOrdinary(word: string, isPrefix: boolean, language: string): Promise<boolean> {
  if (!/^[a-z]+$/.test(word)) return false;
  // There is a word list only for English.
  if (language !== 'en' && !OTHER_SCRIPTS.includes(language)) return true;
  if (synonymsOf(word).length > 0) return true;
  const { default: list } = await (await import('virtual:english-words')).default[word[0]]();
  return list.includes(isPrefix ? ` ${word}` : ` ${word} `);
}
