import { describe, expect, it } from 'vitest';
import { formulaFault, setFormulas } from '../src/math/set-formulas.ts';
import { nodeHtml } from '../src/render/node-html.tsx';

const treeWith = (...content) => ({ blocks: [{ type: 'paragraph', content, line: 2, lastLine: 2 }] });
const formula = (tex, isDisplayed = false) => ({ type: 'formula', tex, line: 2, isDisplayed });
const htmlOf = async (inline) => nodeHtml('m', await setFormulas(treeWith(inline)), new Map());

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
    ['50% + x', '<mi>x</mi>'],
    ['\\hbox{if}', '>if</mtext>'],
    ['\\pmatrix{1 & 2 \\cr 3 & 4 \\cr}', '<mtable'],
    ['\\eqalign{a &= b \\cr c &= d}', '<mtable'],
  ])('may be plain TeX: %s', async (tex, markup) => {
    expect(await htmlOf(formula(tex, true))).toContain(markup);
  });

  it('stay TeX if they cannot be read', async () => {
    const html = await htmlOf(formula('\\nosuch{x}'));
    expect(html).toBe('<p><span class="tex">\\nosuch{x}</span></p>');
    expect(await formulaFault(formula('\\nosuch{x}'))).toMatch(/\\nosuch$/);
  });

  it('carry no link or id', async () => {
    expect(await htmlOf(formula('\\href{https://example.org}{x}'))).not.toContain('href=');
    expect(await htmlOf(formula('x \\label{main}', true))).not.toContain(' id=');
  });
});
