import { expect, test } from 'vitest';
import { makeInfo } from './support/info.js';
import { htmlOf, open } from './support/reading.ts';
import { TYPESETTING_CASES } from './support/typesetting-cases.ts';

const NODES = ['Other', 'St. Ives', 'a::b'].map((name) => ({ name, text: '@anchor{1f}' }));

/** Leaves out what only styles, labels or controls, so that the cases show structure. */
function structureOf(html) {
  return html
    .replace(/<button.*?<\/button>|<a class="permalink".*?<\/a>|<span id=[^>]*><\/span>|<\/?div[^>]*>/g, '')
    .replace(
      / (tabindex|aria-label|rel|scope|title)="[^"]*"| class="(?!broken-link|callout|category|centered)[^"]*"/g,
      '',
    )
    .replace(/<span><math [^>]*alttext="([^"]*)"[^]*?<\/math><\/span>/g, '<math>$1</math>')
    .replaceAll('&#x27;', "'")
    .replaceAll('&quot;', '"')
    .replace(/(<\/(?:p|h\d|li|dt|dd|tr|pre|blockquote)>)(?!<\/)/g, '$1\n')
    .trim();
}

test.each(TYPESETTING_CASES)('$title', async ({ text, html, manual }) => {
  const nodes = [...NODES, { name: 'Rest', text: manual?.text }];
  expect(structureOf(await htmlOf(text, { nodes, preamble: manual?.preamble }))).toBe(html);
});

test('footnotes in a node of their own link there and back', async () => {
  const manual = await open({
    m: makeInfo([
      { name: 'Top', text: 'One line.\n\nA claim(1) (*note Top-Footnote-1::) stands.' },
      { name: 'Top-Footnotes', text: '@anchor{Top-Footnote-1}   (1) Its proof.' },
    ]),
  });
  expect(structureOf(await manual.html())).toContain(
    'claim<sup><a href="info:m#Top-Footnote-1" role="doc-noteref">1</a></sup> stands.',
  );
  expect(structureOf(await manual.html('Top-Footnotes'))).toContain(
    '<a href="info:m?line=5#Top" role="doc-backlink">',
  );
});

test('text that was filled to another column is still reflowed', async () => {
  const sentences = 'Each line here ends with a sentence.\n'.repeat(4);
  expect(await htmlOf(Array(8).fill(sentences).join('\n'))).not.toMatch(/<pre|<br/);
  expect(await htmlOf(sentences)).toContain('<br');
});
