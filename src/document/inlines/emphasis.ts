import type { Inline } from '../tree.ts';
import type { InlineRule } from './run.ts';

const LONGEST = 1200;
const MAY_PRECEDE = /[\s("“[/—–\u3000-\u9fff\uff00-\uffef-]/;
const CLOSERS = { _: /[^\s_]_(?![A-Za-z0-9_])/, '*': /[^\s*]\*(?![A-Za-z0-9*])/ };

/** `_emphasis_` and `*strong*`. */
export const emphasis: InlineRule = {
  trigger: /[_*](?=[^\s_*.,;:)=/])/,
  read(run, at) {
    if (at > 0 && !MAY_PRECEDE.test(run.text[at - 1]) && !/^[_*]$/.test(run.text.slice(0, at)))
      return undefined;
    const sign = run.text[at] as '_' | '*';
    // A subscript's underscore closes nothing.
    const rest = run.text.slice(at + 1, at + LONGEST).replaceAll('_{', 'x{');
    const next = rest.indexOf(sign);
    // A later opening sign comes first, so this one was a pointer or a name's own.
    if (next < 0 || (/\s/.test(rest[next - 1]) && !/^\*note\s/i.test(rest.slice(next, next + 6))))
      return undefined;
    const length = rest.search(CLOSERS[sign]) + 1;
    const content = rest.slice(0, length);
    if (!length || content.replace(/‘[^‘’]*’|[`'][^`']*'|\*note\s/gi, '').includes(sign)) return undefined;
    // Old writers change the colon of a bold `Note:`, which would start a reference.
    const children: Inline[] =
      content === 'Note_'
        ? [{ type: 'text', text: 'Note:', line: run.lineAt(at) }]
        : run.parse(at + 1, at + 1 + length);
    return { inlines: [{ type: sign === '_' ? 'emphasis' : 'strong', children }], end: at + length + 2 };
  },
};
