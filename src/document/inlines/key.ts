import type { InlineRule } from './run.ts';

const KNOWN_KEY =
  /^(RET|SPC|TAB|ESC|DEL|LFD|BS|F\d\d?|Return|Enter|Space|Tab|Esc|Escape|Delete|Backspace|Ctrl|Control|Alt|Meta|Shift|Home|End|Insert|Page(Up|Down)|Up|Down|Left|Right)$/;

/** `<RET>`. In code the brackets are more often markup or a type, so only known keys count there. */
export function key({ inCode }: { inCode: boolean }): InlineRule {
  return {
    trigger: /<(?=[A-Z][A-Za-z0-9]{1,11}>)/,
    read(run, at) {
      const end = run.text.indexOf('>', at);
      const name = run.text.slice(at + 1, end);
      const isKnown = KNOWN_KEY.test(name) || KNOWN_KEY.test(name[0] + name.slice(1).toLowerCase());
      const mayBeKey = !inCode && /^[A-Z]+$/.test(name) && !run.context.dialect.isSphinx;
      if (/\w/.test(run.text[at - 1] ?? '') || !(isKnown || mayBeKey)) return undefined;
      return { inlines: [{ type: 'key', children: run.literal(at + 1, end) }], end: end + 1 };
    },
  };
}
