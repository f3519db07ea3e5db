const WESTERN = 'windows-1252';
/** Fewer non-ASCII bytes than these are too little for statistics. */
const ENOUGH_ACCENTS = 12;
const ENOUGH_OF_ANOTHER_SCRIPT = 64;
/** Of the 100 that chardet gives at most. */
const LEAST_CONFIDENCE = 20;

/** Accents stand among ASCII letters, while other scripts come in runs, of pairs whose second byte may be ASCII. */
const RUN = /(?:[\x80-\xff][\x40-\xff]){4,}|[\x80-\xff]{3,}/g;

const JAPANESE = /^(?=.*[ぁ-ヺ])[\0-\x7f\u3000-ー\p{sc=Han}！-～]+$/su;
const RUSSIAN = /^(?:[\0-\x7f]|(?<![А-яЁё])[А-ЯЁ](?=[а-яё])|[а-яё])+$/u;

/** What a few words look like when they are decoded rightly. The strictest come first. */
const SCRIPTS: [encoding: string, text: RegExp][] = [
  ['shift_jis', JAPANESE],
  ['euc-jp', JAPANESE],
  ['euc-kr', /^[\0-\x7f\p{sc=Hangul}]+$/u],
  ['windows-1251', RUSSIAN],
  ['koi8-r', RUSSIAN],
  ['gbk', /^[\0-\x7f\u3000-〿\p{sc=Han}！-～“”]+$/u],
];

/** A name that `TextDecoder` knows, for lines that are not UTF-8. */
export async function guessEncoding(lines: Uint8Array): Promise<string> {
  const text = String.fromCharCode(...lines);
  const nonAscii = countNonAscii(text);
  const inRuns = countNonAscii(text.match(RUN)?.join('') ?? '');
  if (2 * inRuns <= nonAscii) return (nonAscii >= ENOUGH_ACCENTS && (await byStatistics(lines))) || WESTERN;

  // English words on the same lines would outweigh the others.
  const words = text.split(/[ \n]+/).filter((word) => /[\x80-\xff]/.test(word));
  const sample = Uint8Array.from(words.join(' '), (character) => character.charCodeAt(0));
  const known = nonAscii >= ENOUGH_OF_ANOTHER_SCRIPT ? await byStatistics(sample) : undefined;
  return (
    known ??
    SCRIPTS.find(([name, script]) => script.test(new TextDecoder(name).decode(sample)))?.[0] ??
    WESTERN
  );
}

function countNonAscii(text: string): number {
  return text.replace(/[\0-\x7f]+/g, '').length;
}

async function byStatistics(sample: Uint8Array): Promise<string | undefined> {
  const { analyse } = await import('chardet');
  const best = analyse(sample).find(
    ({ name, confidence }) => confidence >= LEAST_CONFIDENCE && !/^(UTF|ASCII|ISO-2022)/.test(name),
  );
  return best && new TextDecoder(best.name).encoding;
}
