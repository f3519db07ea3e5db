import { concat, indexOfByte, peek, startsWith } from './bytes.ts';
import { InfoError } from './errors.ts';
import { guessEncoding } from './guess-encoding.ts';

export interface Encoding {
  name: string;
  decode: (bytes: Uint8Array) => string;
  /** Nothing in the file settles it. */
  isGuessed?: boolean;
}

const ESCAPE = 0x1b;
const SAMPLE_SIZE = 32 * 1024;

// Emacs's names for codings, where TextDecoder knows another.
const ALIASES: [RegExp, string][] = [
  [/^(euc-cn|euc-china|cn-gb(-2312)?|chinese-(iso-8bit|gbk)|cp936)$/, 'gbk'],
  [/^(euc-japan|japanese-iso-8bit)$/, 'euc-jp'],
  [/^(japanese-shift-jis|cp932)$/, 'shift_jis'],
  [/^(euc-korea|korean-iso-8bit|cp949)$/, 'euc-kr'],
  [/^(chinese-big5|cp950)$/, 'big5'],
  [/^(cyrillic-koi8|koi8)$/, 'koi8-r'],
  [/^(iso-)?latin-?[09]$/, 'iso-8859-15'],
  [/^(?:iso-)?latin-([1-6])$/, 'latin$1'],
];

const LANGUAGES = new Map([
  ['iso-2022-jp', 'ja'],
  ['euc-jp', 'ja'],
  ['shift_jis', 'ja'],
  ['euc-kr', 'ko'],
  ['gbk', 'zh'],
  ['gb18030', 'zh'],
  ['big5', 'zh'],
]);

export function languageOf(encoding: Encoding): string | undefined {
  return LANGUAGES.get(encoding.name);
}

/** Rewrites the files whose separators cannot be found as bytes: UTF-16, and those with CR line ends. */
export function withPlainSeparators(bytes: Uint8Array, file: string): Uint8Array {
  if (isUtf32(bytes))
    throw new InfoError('unsupported', file, 'is in UTF-32; convert it to UTF-8 with iconv');
  const utf16 = utf16Order(bytes);
  const narrow = utf16 ? new TextEncoder().encode(new TextDecoder(utf16).decode(bytes)) : bytes;
  return narrow.includes(0x0a) || !narrow.includes(0x0d)
    ? narrow
    : narrow.map((byte) => (byte === 0x0d ? 0x0a : byte));
}

/** Without a byte-order mark, wide encodings show in the zeros around ASCII letters. */
function zerosAtStart(bytes: Uint8Array): string {
  return [...bytes.subarray(0, 8)].map((byte) => Number(byte === 0)).join('');
}

function isUtf32(bytes: Uint8Array): boolean {
  const hasMark = startsWith(bytes, [0xff, 0xfe, 0, 0]) || startsWith(bytes, [0, 0, 0xfe, 0xff]);
  return hasMark || ['01110111', '11101110'].includes(zerosAtStart(bytes));
}

function utf16Order(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, [0xff, 0xfe])) return 'utf-16le';
  if (startsWith(bytes, [0xfe, 0xff])) return 'utf-16be';
  const zeros = zerosAtStart(bytes);
  return zeros === '01010101' ? 'utf-16le' : zeros === '10101010' ? 'utf-16be' : undefined;
}

/** `files` are the main file and its subfiles; `declared` is the main file's `coding:`. */
export async function chooseEncoding(
  files: Uint8Array[],
  declared: string | undefined,
  file: string,
): Promise<Encoding> {
  if (startsWith(files[0], [0xef, 0xbb, 0xbf])) return UTF_8;
  const stated = declared === undefined ? undefined : standardName(declared);
  // Checking all of a large file would double the time to open it.
  if (stated === 'utf-8' && files.every((bytes) => isUtf8(nonAsciiLines(bytes, 1024)))) return UTF_8;

  if (files.some((bytes) => hasShiftTo(bytes, ['$B', '$@']))) return named('iso-2022-jp');
  if (files.some((bytes) => hasShiftTo(bytes, ['$)C', '$)A', '$(C', '$(A', '$A']))) {
    const reason = 'is in a Chinese or Korean ISO-2022 encoding; convert it to UTF-8 with iconv';
    throw new InfoError('unsupported', file, reason);
  }
  if (files.every(isUtf8)) return UTF_8;
  if (stated && stated !== 'utf-8') return named(stated);

  const sample = concat(files.map((bytes) => nonAsciiLines(bytes, SAMPLE_SIZE / files.length)));
  return isMostlyUtf8(sample)
    ? UTF_8
    : { ...named(await guessEncoding(sample.subarray(0, SAMPLE_SIZE))), isGuessed: true };
}

function standardName(declared: string): string | undefined {
  const name = declared.toLowerCase().replace(/(-with-signature|-emacs)?(-unix|-dos|-mac)?$/, '');
  const alias = ALIASES.find(([pattern]) => pattern.test(name));
  try {
    const { encoding } = new TextDecoder(alias ? name.replace(...alias) : name);
    // Real UTF-16 has been rewritten by now, and "ASCII" says nothing about the other bytes.
    return encoding.startsWith('utf-16') || name.includes('ascii') ? undefined : encoding;
  } catch {
    return undefined;
  }
}

const strictUtf8 = new TextDecoder('utf-8', { fatal: true });

function isUtf8(bytes: Uint8Array): boolean {
  try {
    strictUtf8.decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function isMostlyUtf8(sample: Uint8Array): boolean {
  const text = peek(sample, 0, sample.length);
  return text.replace(/[^\ufffd]+/g, '').length * 2 <= text.replace(/[\0-\x7f\ufffd]+/g, '').length;
}

/** Whether a seven-bit file switches to one of these character sets. */
function hasShiftTo(bytes: Uint8Array, escapes: string[]): boolean {
  for (let at = indexOfByte(bytes, ESCAPE, 0); at >= 0; at = indexOfByte(bytes, ESCAPE, at + 1)) {
    if (escapes.some((escape) => startsWith(bytes, escape, at + 1)))
      return bytes.every((byte) => byte < 0x80);
  }
  return false;
}

/** About `size` bytes of the lines that tell encodings apart. */
function nonAsciiLines(bytes: Uint8Array, size: number): Uint8Array {
  const lines: Uint8Array[] = [];
  for (let at = 0, taken = 0; at < bytes.length && taken < size; at++) {
    if (bytes[at] < 0x80) continue;
    const start = bytes.lastIndexOf(0x0a, at) + 1;
    const end = bytes.indexOf(0x0a, at) + 1 || bytes.length;
    lines.push(bytes.subarray(start, end));
    taken += end - start;
    at = end - 1;
  }
  return concat(lines);
}

// Node 20 decodes these bytes as Latin-1 control characters, unlike browsers.
const WINDOWS_1252_FROM_0X80 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function named(name: string): Encoding {
  const decoder = new TextDecoder(name);
  if (name !== 'windows-1252') return { name, decode: (bytes) => decoder.decode(bytes) };
  const toWindows = (control: string): string => WINDOWS_1252_FROM_0X80[control.charCodeAt(0) - 0x80];
  return { name, decode: (bytes) => decoder.decode(bytes).replace(/[\x80-\x9f]/g, toWindows) };
}

const WESTERN = named('windows-1252');

/** Bytes that are not UTF-8 after all were most likely pasted from a Latin-1 source. */
const UTF_8: Encoding = {
  name: 'utf-8',
  decode(bytes) {
    try {
      return strictUtf8.decode(bytes);
    } catch {
      return decodeMixed(bytes);
    }
  },
};

/** Judges each run of non-ASCII bytes by itself. */
function decodeMixed(bytes: Uint8Array): string {
  let text = '';
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    while (end < bytes.length && bytes[end] < 0x80) end++;
    while (end < bytes.length && bytes[end] >= 0x80) end++;
    const part = bytes.subarray(start, end);
    text += isMostlyUtf8(part) ? peek(part, 0, part.length) : WESTERN.decode(part);
  }
  return text;
}
