import type { Block, BlockContent, Callout, Inline } from '../tree.ts';

/** `NOTE:`, `Programming Note:`, `*Warning*:` or `*Note*` alone. */
const LABEL =
  /^([*_]?)((?:\p{Lu}\p{L}+ ){0,2}?(\p{L}+))(?:\1 ?[:：!]| ?[:：!]\1?|\1$)(?![^\s\u3000-\u9fff])/u;
/** What Sphinx writes about the history of a feature. */
const VERSION =
  /^(?:(?:New|Added|Changed|Removed) in|(Deprecated) since) version \d[\w.]*\w(?:, (?:will be )?removed in version \d[\w.]*\w)?[:.]/;

const KINDS: [Callout, RegExp][] = [
  ['note', /^(notes?|nb|remark|remarque|hinweis|anmerkung|nota|примечание|замечание|注|注記|备注)$/],
  ['tip', /^(tip|hint|astuce|tipp|consejo|dica|совет|ヒント|提示)$/],
  [
    'warning',
    /^(warning|caution|important|attention|danger|beware|avertissement|achtung|warnung|advertencia|aviso|atenção|attenzione|внимание|предупреждение|注意|警告)$/,
  ],
];

/** The kind of note that a paragraph's label announces, and the label's length. */
export function calloutOf(text: string): { kind: Callout; length: number } | undefined {
  const version = VERSION.exec(text);
  if (version) return { kind: version[1] ? 'deprecated' : 'version', length: version[0].length };
  const [label, sign, , word] = LABEL.exec(text) ?? [];
  // A word alone is a label only in bold.
  if (!label || /^\p{Ll}/u.test(text) || (!sign && !/[:：!]/.test(label))) return undefined;
  const kind = KINDS.find(([, words]) => words.test(word.toLowerCase()))?.[0];
  return kind && { kind, length: label.length };
}

export function withStrongLabel(content: Inline[], label: string): Inline[] {
  const [first, ...rest] = content;
  if (first?.type !== 'text' || !first.text.startsWith(label)) return content;
  const strong: Inline = { type: 'strong', children: [{ ...first, text: label }] };
  const text = first.text.slice(label.length);
  return text ? [strong, { ...first, text }, ...rest] : [strong, ...rest];
}

/** The label of a quotation's first paragraph is that of the whole. */
export function quotationOf(blocks: Block[]): BlockContent {
  const [first, ...rest] = blocks;
  if (first.type !== 'paragraph' || !first.callout) return { type: 'quotation', blocks };
  const { callout, ...paragraph } = first;
  return { type: 'quotation', callout, blocks: [paragraph, ...rest] };
}
