// TeX to MathML by Temml. Its markup is read back into plain data, which keeps only what is listed here.
import { Parser } from 'htmlparser2';
import temml from 'temml';
import type { Formula, MathElement } from '../document/tree.ts';

const TAGS =
  /^(?:math|m(?:[ino]|text|space|row|frac|sqrt|root|style|padded|phantom|enclose|su[bp]|subsup|under|over|underover|multiscripts|prescripts|table|t[rd])|none)$/;
const ATTRIBUTES =
  /^(?:class|display|displaystyle|scriptlevel|math(?:variant|size|color|background)|accent|accentunder|fence|form|largeop|movablelimits|separator|stretchy|symmetric|[lr]space|(?:min|max)size|width|height|depth|voffset|linethickness|linebreak|notation|columnalign|rowspacing)$/;
const STYLES = /^(?:(?:padding|border|margin|font)(?:-[a-z]+)?|color|text-align|math-depth|width|height)$/;
const STYLE_VALUE = /^[\w .#%-]+$/;

/** Plain TeX and Texinfo's own macros, which Temml lacks. */
const MACROS = {
  '\\matrix': '\\begin{matrix}#1\\end{matrix}',
  '\\pmatrix': '\\begin{pmatrix}#1\\end{pmatrix}',
  '\\cases': '\\begin{cases}#1\\end{cases}',
  '\\eqalign': '\\begin{aligned}#1\\end{aligned}',
  '\\displaylines': '\\begin{gathered}#1\\end{gathered}',
};

/** In em, so that no rule or space can cover the page. */
const LARGEST_SIZE = 50;
const POINTS_PER_EM = 10;

/** Throws if the TeX cannot be read. */
export function mathmlOf({ tex, isDisplayed }: Formula): MathElement {
  const markup = temml.renderToString(tex, {
    displayMode: isDisplayed,
    throwOnError: true,
    wrap: 'none',
    maxSize: [LARGEST_SIZE, LARGEST_SIZE * POINTS_PER_EM],
    // Temml writes a formula's own definitions into this object.
    macros: { ...MACROS },
  });
  const open: MathElement[] = [{ tag: '', children: [] }];
  const parser = new Parser(
    {
      onopentag(tag, attributes) {
        const element = elementOf(tag, attributes);
        open.at(-1)!.children.push(element);
        open.push(element);
      },
      ontext: (text) => open.at(-1)!.children.push(text),
      onclosetag: () => open.pop(),
    },
    { xmlMode: true },
  );
  parser.end(markup);
  const math = open[0].children[0] as MathElement;
  // Screen readers without MathML read this.
  return { ...math, attributes: { ...math.attributes, alttext: tex } };
}

function elementOf(tag: string, { style = '', ...given }: Record<string, string>): MathElement {
  const attributes = Object.entries(given).filter(([name]) => ATTRIBUTES.test(name));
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
    children: [],
  };
}
