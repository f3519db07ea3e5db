// Manuals for the benchmark, the same on every run.
import { heading, makeInfo } from '../test/support/info.js';

const WORDS = `the kiln glaze of a clay is fired to and cone list with when each wheel slip
  temperature reduction may be in oxide that cooling this for stoneware thickness not`.split(/\s+/);

function writer() {
  let state = 1;
  const word = () => WORDS[(state = (state * 48271) % 2147483647) % WORDS.length];
  const words = (count) => Array.from({ length: count }, word).join(' ');
  return { word, words };
}

/** Texinfo source that makes about 2 MB of Info, with 17 @-commands a kilobyte. GNU manuals have about 19. */
export function texinfoSource() {
  const { word, words } = writer();
  const CHAPTERS = 24;
  const SECTIONS = 20;
  const nameOf = (chapter, section) => `Part ${chapter}${section ? ` step ${section}` : ''}`;
  const range = (count) => Array.from({ length: count }, (_, index) => index + 1);
  const menu = (names) => `@menu\n${names.map((name) => `* ${name}::  ${words(5)}.\n`).join('')}@end menu\n`;
  const paragraph = () =>
    `@cindex ${words(3)}\nThe @command{${word()}} ${words(10)} @option{--${word()}} ${words(11)} @code{${word()}}.  A ${words(14)} @samp{${word()}} ${words(12)} @var{${word()}} ${words(9)}.\n\n`;
  const body = (
    chapter,
    section,
  ) => `${paragraph()}${paragraph()}@xref{${nameOf((chapter % CHAPTERS) + 1, section)}}.@footnote{A ${words(12)}.}

@example
${range(6)
  .map(() => `${word()} = fire(${word()}, ${word()});`)
  .join('\n')}
@end example

${paragraph()}@table @code
${range(3)
  .map(() => `@item --${word()}\n${paragraph()}`)
  .join('')}@end table

@deffn Function ${word()}_${chapter}_${section} (@var{${word()}})
${paragraph()}@end deffn

@itemize
${range(2)
  .map(() => `@item\nA ${words(22)}.\n`)
  .join('')}@end itemize

`;
  const chapters = range(CHAPTERS).map((chapter) => {
    const sections = range(SECTIONS).map(
      (section) =>
        `@node ${nameOf(chapter, section)}\n@section ${nameOf(chapter, section)}\n\n${body(chapter, section)}`,
    );
    return `@node ${nameOf(chapter)}\n@chapter ${nameOf(chapter)}\n\n${paragraph()}${menu(range(SECTIONS).map((section) => nameOf(chapter, section)))}\n${sections.join('')}`;
  });
  const top = menu([...range(CHAPTERS).map((chapter) => nameOf(chapter)), 'Concept Index']);
  return `\\input texinfo\n@documentencoding UTF-8\n@settitle Pots\n@node Top\n@top Pots\n\n${top}\n${chapters.join('')}@node Concept Index\n@unnumbered Concept Index\n@printindex cp\n@bye\n`;
}

/** An Info file of about this many bytes, in nodes of 4 kB with ten anchors each. */
export function infoOfSize(bytes, file) {
  const { words } = writer();
  const paragraphs = Array.from({ length: 500 }, () =>
    Array.from({ length: 6 }, () => words(16).slice(0, 64)).join('\n'),
  );
  const nodes = Array.from({ length: Math.ceil(bytes / 4200) }, (_, index) => ({
    name: `Node ${index}`,
    up: index < 50 ? 'Top' : `Node ${Math.floor(index / 50) - 1}`,
    text:
      heading(`Node ${index}`) +
      Array.from(
        { length: 10 },
        (_, at) => `@anchor{a${index}-${at}}${paragraphs[(index * 37 + at * 11) % 500]}\n\n`,
      ).join('') +
      `See *note a0-0::.`,
  }));
  return makeInfo([{ name: 'Top', text: heading(file) }, ...nodes], { file });
}
