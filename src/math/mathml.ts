// TeX to MathML by Temml. Its markup is read back into plain data, which keeps only what is listed here.
import temml from 'temml';
import type { Formula, MathElement } from '../document/tree.ts';
import { messageOf } from '../format/errors.ts';
import { type Element, parseMarkup } from '../html/markup.ts';

const TAGS =
  /^(?:math|m(?:[ino]|text|space|row|frac|sqrt|root|style|padded|phantom|enclose|su[bp]|subsup|under|over|underover|multiscripts|prescripts|table|t[rd])|none)$/;
const ATTRIBUTES =
  /^(?:class|display|displaystyle|scriptlevel|math(?:variant|size|color|background)|accent|accentunder|fence|form|largeop|movablelimits|separator|stretchy|symmetric|[lr]space|(?:min|max)size|width|height|depth|voffset|linethickness|linebreak|notation|columnalign|rowspacing)$/;
const STYLES = /^(?:(?:padding|border|margin|font)(?:-[a-z]+)?|color|text-align|math-depth|width|height)$/;
const STYLE_VALUE = /^[\w .#%-]+$/;

/** What Temml lacks of plain TeX, and of what texi2any writes for Texinfo's commands. */
const MACROS = {
  '\\textsl': '\\textit',
  '\\matrix': '\\begin{matrix}#1\\end{matrix}',
  '\\pmatrix': '\\begin{pmatrix}#1\\end{pmatrix}',
  '\\cases': '\\begin{cases}#1\\end{cases}',
  '\\eqalign': '\\begin{aligned}#1\\end{aligned}',
  '\\displaylines': '\\begin{gathered}#1\\end{gathered}',
};

/** In em, so that no rule or space can cover the page. */
const LARGEST_SIZE = 50;
const POINTS_PER_EM = 10;

export function readTex({ tex, isDisplayed }: Formula): { mathml?: MathElement; fault?: string } {
  try {
    // In Texinfo `%` starts no comment.
    const markup = temml.renderToString(tex.replace(/(?<!\\)%/g, '\\%'), {
      displayMode: isDisplayed,
      throwOnError: true,
      wrap: 'none',
      maxSize: [LARGEST_SIZE, LARGEST_SIZE * POINTS_PER_EM],
      // Temml writes a formula's own definitions into this object.
      macros: { ...MACROS },
    });
    const math = allowedOf(parseMarkup(markup, { isXml: true })[0] as Element);
    // Screen readers without MathML read this.
    return { mathml: { ...math, attributes: { ...math.attributes, alttext: tex } } };
  } catch (error) {
    return {
      fault: messageOf(error)
        .trim()
        .replace(/\s+at (position|end of input)[^]*/, ''),
    };
  }
}

function allowedOf({ tag, attributes: { style = '', ...given }, children }: Element): MathElement {
  const attributes = Object.entries(given as Record<string, string>).filter(([name]) =>
    ATTRIBUTES.test(name),
  );
  const styles = style
    .split(';')
    .map((declaration) => declaration.split(':').map((part) => part.trim()))
    .filter(([name, value = '']) => STYLES.test(name) && STYLE_VALUE.test(value))
    .map(
      ([name, value]) => [name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()), value] as const,
    );
  return {
    tag: TAGS.test(tag) ? tag : 'mrow',
    ...(attributes.length > 0 && { attributes: Object.fromEntries(attributes) }),
    ...(styles.length > 0 && { style: Object.fromEntries(styles) }),
    children: children.map((child) => (typeof child === 'string' ? child : allowedOf(child))),
  };
}
