import { describe, expect, it } from 'vitest';
import { setFormulas } from '../src/math/set-formulas.ts';
import { nodeHtml } from '../src/render/node-html.tsx';

const treeWith = (...content) => ({ blocks: [{ type: 'paragraph', content, line: 2, lastLine: 2 }] });
const formula = (tex, isDisplayed = false) => ({ type: 'formula', tex, line: 2, isDisplayed });
const htmlOf = async (inline, onUnreadable?) =>
  nodeHtml('m', await setFormulas(treeWith(inline), onUnreadable), new Map());

describe('formulas', () => {
  it('become MathML, and the given tree stays as it is', async () => {
    const given = formula('x^2 < y');
    expect(await htmlOf(given)).toMatch(
      /<math alttext="x\^2 &lt; y">.*<msup><mi>x<\/mi><mn[^>]*>2<\/mn>.*&lt;/,
    );
    expect(given).not.toHaveProperty('mathml');
  });

  it.each([
    ['{a \\over b}', '<mfrac>'],
    ['\\hbox{if}', '>if</mtext>'],
    ['\\pmatrix{1 & 2 \\cr 3 & 4 \\cr}', '<mtable'],
    ['\\eqalign{a &= b \\cr c &= d}', '<mtable'],
  ])('may be plain TeX: %s', async (tex, markup) => {
    expect(await htmlOf(formula(tex, true))).toContain(markup);
  });

  it('stay TeX if they cannot be read', async () => {
    const reasons = [];
    const html = await htmlOf(formula('\\nosuch{x}'), (_, reason) => reasons.push(reason));
    expect(html).toBe('<p><span class="tex">\\nosuch{x}</span></p>');
    expect(reasons).toEqual([expect.stringMatching(/\\nosuch$/)]);
  });

  it('carry no link or id', async () => {
    expect(await htmlOf(formula('\\href{https://example.org}{x}'))).not.toContain('href=');
    expect(await htmlOf(formula('x \\label{main}', true))).not.toContain(' id=');
  });
});
