import type { Formula } from '../document/tree.ts';
import { type Element, hasClass, type Markup } from './markup.ts';

/** Where a formula holds @-commands, version 6 writes HTML for them. */
const COMMANDS: Record<string, string | undefined> = {
  sub: '_',
  sup: '^',
  b: '\\mathbf',
  strong: '\\mathbf',
  code: '\\mathtt',
  samp: '\\mathtt',
  tt: '\\mathtt',
  var: '\\mathit',
  span: '\\textrm',
};

export function isFormula(element: Element): boolean {
  return hasClass(element, /^(?:math|displaymath|tex2jax_process)$/);
}

export function formulaOf(element: Element): Formula {
  const tex = element.children.map(texOf).join('').trim();
  return {
    type: 'formula',
    tex: tex.replace(/^\\[([]([^]*)\\[)\]]$/, '$1').replace(/(?<!\\)\s+$|^\s+/g, ''),
    line: 0,
    ...(hasClass(element, /^displaymath$/) && { isDisplayed: true }),
  };
}

function texOf(node: Markup): string {
  if (typeof node === 'string') return node;
  const content = node.children.map(texOf).join('');
  const command = node.tag === 'span' && !hasClass(node, /^roman$/) ? undefined : COMMANDS[node.tag];
  if (command === undefined) return content;
  return command.startsWith('\\') ? `{${command}{${content}}}` : `${command}{${content}}`;
}
