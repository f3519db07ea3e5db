import { expect, test } from 'vitest';
import { align, figuresOf } from '../bench/structure/score.js';
import { wordsOf } from '../bench/structure/words.js';

function nodeOf(wanted, shown) {
  const words = wordsOf(wanted);
  return { words: words.length, pairs: align(words, wordsOf(shown)) };
}

test('the structure score counts lost words, wrong kinds and wrong variables', () => {
  const nodes = [
    nodeOf('<nav>menu</nav><p>one <var>two</var> lost</p>', '<p><var>ONE</var> <var>TWO</var></p>'),
    nodeOf('<pre>a b c</pre><pre>d</pre>', '<p>a b c</p><pre>d</pre>'),
    nodeOf('<p>a note here</p>', '<section role="doc-endnotes"><ol><li>a note here</li></ol></section>'),
  ];
  expect(figuresOf(nodes)).toMatchObject({
    found: 90,
    rightKind: 66.7,
    clean: 66.7,
    reflowed: 75,
    precision: 50,
  });
});
