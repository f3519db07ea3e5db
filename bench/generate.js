// Manuals of any size, to see how the work grows. They are the same on every run.
import { heading, makeInfo } from '../test/support/info.js';

const WORDS = `the kiln glaze of a clay is fired to and cone list with when each wheel slip
  temperature reduction may be in oxide that cooling this for stoneware thickness not`.split(/\s+/);

function writer() {
  let state = 1;
  const word = () => WORDS[(state = (state * 48271) % 2147483647) % WORDS.length];
  const words = (count) => Array.from({ length: count }, word).join(' ');
  return { word, words };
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
