import type { Context } from '../context.ts';
import { contentOf, type Line } from '../lines.ts';
import type { Inline } from '../tree.ts';
import { code } from './code.ts';
import { emphasis } from './emphasis.ts';
import { footnoteMark } from './footnote-mark.ts';
import { image } from './image.ts';
import { bracedKeys, bracketedName } from './key.ts';
import { literalReference, reference, referenceInCode } from './reference.ts';
import { grammarOf, parseRun, type Piece } from './run.ts';
import { script } from './script.ts';
import { webAddress } from './web-address.ts';

// In each table, the first rule whose trigger matches at a place has it.
const EXAMPLE_RULES = [image, referenceInCode];
const EXAMPLE = grammarOf([
  ...EXAMPLE_RULES,
  { ...webAddress({ hidesBrackets: false }), trigger: /<https?:\/\// },
]);
const ORIGINAL = grammarOf([image, literalReference, webAddress({ hidesBrackets: false })]);
const CODE = grammarOf([
  ...EXAMPLE_RULES,
  bracketedName({ inCode: true }),
  { ...webAddress({ hidesBrackets: false }), trigger: /^https?:\/\/(?=\S+$)/ },
]);
const PROSE = grammarOf([
  image,
  reference,
  code(CODE),
  bracedKeys(CODE),
  script,
  emphasis,
  webAddress({ hidesBrackets: true }),
  bracketedName({ inCode: false }),
  footnoteMark,
]);
const SIGNATURE = grammarOf([image, reference, bracketedName({ inCode: true }), footnoteMark]);

export function pieceOf(line: Line): Piece {
  return { text: contentOf(line), number: line.number };
}

export function parseProse(pieces: Piece[], context: Context): Inline[] {
  return parseRun(pieces, context, PROSE);
}

/** A definition's line is code throughout, so its quotes and stars are its own. */
export function parseSignature(pieces: Piece[], context: Context): Inline[] {
  return parseRun(pieces, context, SIGNATURE);
}

export function parseCode(pieces: Piece[], context: Context): Inline[] {
  return parseRun(pieces, context, CODE);
}

export function parseExample(pieces: Piece[], context: Context): Inline[] {
  return parseRun(pieces, context, EXAMPLE, true);
}

export function parseOriginal(pieces: Piece[], context: Context): Inline[] {
  return parseRun(pieces, context, ORIGINAL, true);
}
