// Writers put `@var` in capitals. So do authors with acronyms, constants and what they shout.

/** How a node uses a word in capitals. */
export interface Uses {
  /** Among a definition's arguments, in any case. */
  asArgument?: boolean;
  /** Anywhere, as arguments alone may be in lower case. */
  inCapitals?: boolean;
  inProse?: boolean;
  inTerm?: boolean;
  /** With other text in code: `‘--feed=AMOUNT’` */
  inCode?: boolean;
  inExample?: boolean;
  /** Quoted alone, as a name is: `‘PATH’` */
  asCode?: boolean;
  /** `the POSIX standard` */
  asAdjective?: boolean;
  /** In a heading, or among the acronyms of the manual. */
  asAcronym?: boolean;
}

export type Use = keyof Uses;

/** What any manual on computing may mention, and what authors stress. Each manual adds its own. */
const NO_VARIABLES = new Set(
  `ABI ACL ANSI API ASCII BSD CPU CSS CSV DNS DOS DVI EOF FAQ FSF FTP GCC GDB GID GMT GNU GPL GUI HTML HTTP
  HTTPS ID IEEE IMAP IP ISO JPEG JSON MIDI MIME MS NUL NULL OS PC PDF PNG POSIX RAM RFC RGB SGML SMTP SQL SSH SSL
  SVG TCP TLS UDP UID UNIX URI URL US USB UTC UTF XML
  ALT CTRL DEL ESC LFD META RET SPC TAB TRUE FALSE
  ALL AND ANY CAUTION IMPORTANT MUST NEVER NOT NOTE ONLY OR SHOULD TODO WARNING`.split(/\s+/),
);
/** What placeholders are usually called, alone or at the end of a longer name, and runs such as `XXX` or `DD`. */
const USUAL_NAME =
  /(?:^(?:N|FOO|KEY|FILE|STR|VAL|POS|OLD|NEW)|ARGS?|BODY|DIR|EXPR?|NAME|NUM|STRING|TEXT|VALUE|VAR)\d?$|^([DHMNXY])\1+$/;
/** Most shorter words in capitals are acronyms, even if the node also has them in lower case. */
const SHORTEST_WORD = 4;

/** Whether a word in capitals is a placeholder. `hasWord` tells if the node has a word in lower case. */
export function isVariable(name: string, uses: Uses, hasWord: (word: string) => boolean): boolean {
  if (uses.asArgument) return true;
  const parts = name.match(/[A-Z]+/g) ?? [];
  if (uses.asAcronym || name.includes('_') || parts.every((part) => NO_VARIABLES.has(part))) return false;
  // A term such as `-f FILE`, and its description.
  if (uses.inProse && uses.inTerm)
    return name.length > 1 || !(uses.asCode || uses.asAdjective) || USUAL_NAME.test(name);
  const isInSyntax = uses.inTerm || uses.inCode;
  if (uses.asCode || !(uses.inProse || isInSyntax)) return false;
  if (USUAL_NAME.test(name)) return true;
  if (uses.asAdjective && !hasWord(name.toLowerCase())) return false;
  // Single letters name languages and keys, and `MPFR` is no word.
  if (!parts.every((part) => part.length > 1 && /[AEIOUY]/.test(part))) return false;
  if (uses.inProse && (uses.inCode || (uses.inExample && name.length >= SHORTEST_WORD))) return true;
  const isLong = parts.join('').length >= SHORTEST_WORD;
  if (isLong && (parts.length > 1 || uses.inTerm)) return true;
  return (isLong || !!uses.inTerm) && parts.every((part) => hasWord(part.toLowerCase()));
}

/** An acronym describes a noun, as in `the POSIX standard`. A placeholder stands for one. */
const AS_ADJECTIVE =
  / (?:[Tt]he|an?) ([A-Z][A-Z\d]{0,9}) (?!arg|param|input|option|is |are |and |or |of |in |to )[a-z]/g;
const ENOUGH_USES = 3;
const MOST_ACRONYMS = 40;

export function adjectivesIn(text: string): string[] {
  return Array.from(text.matchAll(AS_ADJECTIVE), ([, word]) => word);
}

/** ` -- Function: POT throw (CLAY lump)`, with what follows its name. */
const TYPED_DEFINITION = /^ +-- [^:\n]{1,60}: ((?:[\w*]+ +){1,3})\**\w+ ?(\([^()]{0,400})/gm;
/** The start of a C function's parameters: `throw(CLAY lump` or `pot_throw (CLAY lump` */
const FIRST_PARAMETER = /(?:\w|_[a-z]+ )(\((?:const )?[A-Z]\w+ \**\w+)[,)]/g;
/** `TYPE` stands for any type. */
const TYPE = /(?<=^|[(,]\s{0,20}|const )(?!TYPE\d? )[A-Z][A-Z\d_]+(?= +[*&]*\w)/g;

/** The words in capitals that stand before a name in a declaration. */
export function typesIn(text: string): string[] {
  const declarations = [
    ...Array.from(text.matchAll(TYPED_DEFINITION), ([, result, list]) => `${result}name ${list}`),
    ...Array.from(text.matchAll(FIRST_PARAMETER), ([, parameter]) => parameter),
  ];
  return declarations.flatMap((declaration) => declaration.match(TYPE) ?? []);
}

/** A title holds no placeholders, so its words in capitals are names. */
export function capitalsInTitles(titles: string): string[] {
  return (titles.match(/\b[A-Z][A-Z\d]+\b/g) ?? []).filter((word) => !USUAL_NAME.test(word));
}

/** The acronyms that a manual is fond of, from a stretch of its text and the names of its nodes. */
export function acronymsIn(text: string, nodeNames: string[]): string[] {
  const counts = new Map<string, number>();
  const titles = nodeNames.filter((name) => /[a-z]/.test(name)).join(' ');
  for (const word of [...adjectivesIn(text), ...typesIn(text), ...capitalsInTitles(titles)])
    counts.set(word, (counts.get(word) ?? 0) + 1);
  return (
    [...counts]
      .filter(([word, count]) => count >= ENOUGH_USES && !NO_VARIABLES.has(word) && !USUAL_NAME.test(word))
      .sort(([, a], [, b]) => b - a)
      .slice(0, MOST_ACRONYMS)
      // `a word` shows that `the WORD following` is no acronym.
      .filter(([word, count]) => text.split(` a ${word.toLowerCase()} `, count).length < count)
      .map(([word]) => word)
  );
}
