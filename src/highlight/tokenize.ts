import { createLowlight } from 'lowlight';
import type { TokenKind } from './colours.ts';
import { GRAMMARS } from './grammars.ts';
import type { LanguageName } from './languages.ts';

/** The kind of each UTF-16 unit of a text. */
export type Kinds = (TokenKind | undefined)[];

type HastNode = ReturnType<typeof lowlight.highlight>['children'][number];

const SCOPES: [TokenKind | undefined, string][] = [
  ['comment', 'comment'],
  ['keyword', 'keyword type meta'],
  ['string', 'string regexp'],
  ['constant', 'number literal symbol'],
  ['name', 'title name built_in section'],
  ['variable', 'variable attr'],
  ['added', 'addition'],
  ['removed', 'deletion'],
  // Code within a string.
  [undefined, 'subst'],
];
const KIND_OF_SCOPE = new Map(
  SCOPES.flatMap(([kind, scopes]) => scopes.split(' ').map((scope) => [scope, kind])),
);
const SETTLED = new Set<Kinds[number]>(['comment', 'string', 'keyword']);

const lowlight = createLowlight();

/** Writes the kinds of `code` into `kinds`, from `start` on. */
type Tokenizer = (code: string, kinds: Kinds, start: number) => void;

export async function tokenizerOf(language: LanguageName): Promise<Tokenizer> {
  const { load, respell, ignored, additions = [] } = GRAMMARS[language];
  // `registered` would also answer for another grammar's alias.
  if (!lowlight.listLanguages().includes(language)) lowlight.register(language, (await load()).default);

  return (code, kinds, start) => {
    let offset = start;
    function read(node: HastNode, outer?: TokenKind): void {
      if (node.type === 'text') kinds.fill(outer, offset, (offset += node.value.length));
      if (node.type !== 'element') return;
      const [scope] = node.properties.className as string[];
      const kind = KIND_OF_SCOPE.has(scope) && !ignored?.includes(scope) ? KIND_OF_SCOPE.get(scope) : outer;
      for (const child of node.children) read(child, kind);
    }
    const root = lowlight.highlight(language, respell?.(code) ?? code, { prefix: '' });
    for (const node of root.children) read(node);

    for (const [kind, pattern] of additions) {
      for (const { index, 0: text } of code.matchAll(pattern)) {
        const from = start + index;
        if (!SETTLED.has(kinds[from])) kinds.fill(kind, from, from + text.length);
      }
    }
  };
}
