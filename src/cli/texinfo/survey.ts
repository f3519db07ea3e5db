import { decodePart } from '../../address/percent.ts';
import { formulaOf, isFormula } from '../../html/formulas.ts';
import { isHidden, leftOutIn, mayLeaveOut } from '../../html/left-out.ts';
import { findAll, parseMarkup } from '../../html/markup.ts';
import { type Page, wholeHtmlOf } from '../../html/pages.ts';
import { formulaFault } from '../../math/set-formulas.ts';
import type { ImageGatherer } from './images.ts';
import { LOSSES } from './messages.ts';
import { linesOf, type Scan } from './scan.ts';

/** Gathers the pages' images, and gives a warning for each thing that they cannot show. */
export async function survey(
  pages: Map<string, Page>,
  images: ImageGatherer,
  file: string,
  nodes: Scan['nodes'],
): Promise<string[]> {
  const messages: string[] = [];
  const sources = new Map<string, string[]>();
  for (const [name, page] of pages) {
    const start = nodes.get(name) ?? { file, line: 1 };
    const lastFound = new Map<string, number>();
    /** HTML has no source lines, so the message goes to the next line of the node's file that has a clue. */
    const warn = (text: string, ...clues: string[]): void => {
      if (!sources.has(start.file))
        sources.set(
          start.file,
          linesOf(start.file).map((line) => line.toLowerCase()),
        );
      const lines = sources.get(start.file)!;
      const after = (from: number): number =>
        1 +
        lines.findIndex(
          (line, index) =>
            index >= from && clues.some((clue) => line.includes(clue.toLowerCase())) && !/^@c\s/.test(line),
        );
      const line =
        after(lastFound.get(text) ?? start.line - 1) || lastFound.get(text) || after(0) || start.line;
      lastFound.set(text, line);
      messages.push(`${start.file}:${line}: warning: ${text}`);
    };

    const html = wholeHtmlOf(page);
    const markup =
      mayLeaveOut(html) || /<img|tex2jax_process|class=.math/i.test(html) ? parseMarkup(html) : [];
    for (const written of leftOutIn(markup))
      warn(
        `${LOSSES['left-out']} ${written.replace(/^<.*/, '$&>').replace(/=$/, '="…"')}`,
        written.replace(/=$/, '="'),
        written.replace(/=$/, "='"),
      );
    for (const element of findAll(
      markup,
      (each) => each.tag === 'img' || isFormula(each) || isHidden(each),
    )) {
      const { src } = element.attributes;
      if (element.tag === 'img' && src && !images.gatherFromHtml(src)) {
        const stem = decodePart(src).replace(/\.jpg$/, '');
        warn(`${LOSSES['missing-image']} \`${stem}'`, `{${stem.replace(/\.\w+$/, '')}`, src);
      } else if (isFormula(element)) {
        const formula = formulaOf(element);
        const fault = await formulaFault(formula);
        if (fault) warn(`${LOSSES.formula} ${fault}`, formula.tex.split('\n')[0]);
      }
    }
  }
  return [...new Set(messages)];
}
