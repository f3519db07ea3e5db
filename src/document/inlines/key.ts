import type { Grammar, InlineRule } from './run.ts';

const KNOWN_KEY =
  /^(RET|SPC|TAB|ESC|DEL|LFD|BS|F\d\d?|Return|Enter|Space|Tab|Esc|Escape|Delete|Backspace|Ctrl|Control|Alt|Meta|Shift|Home|End|Insert|Page(Up|Down)|Up|Down|Left|Right)$/;

/** `C-x`, `C-M-<TAB>`, `M-mouse-1` or `Ctrl+C` */
const CHORD =
  /^(?:(?:[ACHMSs]-)+(?:\S|<\w+>|[A-Z]{3}|[fF]\d+|\S*mouse-\d|left|right|up|down)|(?:(?:Ctrl|Control|Alt|Meta|Shift|Cmd)[-+])+\w+)(?:\s|$)/;

/** Whether quoted text is something to type, such as `C-x C-f`, `M-x shell` or `<ESC> x`. */
export function isKeySequence(text: string): boolean {
  return CHORD.test(text) || KNOWN_KEY.test(/^<(\w+)>\s\S/.exec(text)?.[1] ?? '');
}

/** `{C-x C-f}`. `inner` reads what is between the braces. */
export function bracedKeys(inner: Grammar): InlineRule {
  return {
    trigger: /\{(?=[ACMS<])/,
    read(run, at) {
      const keys = /^\{([^{}]{1,80})\}/.exec(run.text.slice(at, at + 82))?.[1];
      if (!keys || !isKeySequence(keys)) return undefined;
      const end = at + 1 + keys.length;
      return {
        inlines: [{ type: 'code', isKeys: true, children: run.parse(at + 1, end, inner) }],
        end: end + 1,
      };
    },
  };
}

/**
 * `<RET>`, or an argument such as `<cone>` where they are written so. In code the brackets are more often markup or
 * a type, so only known keys count there.
 */
export function bracketedName({ inCode }: { inCode: boolean }): InlineRule {
  return {
    trigger: /<(?=[A-Za-z][\w-]{0,30}>)/,
    read(run, at) {
      if (/\w/.test(run.text[at - 1] ?? '')) return undefined;
      const { dialect, variables } = run.context;
      const end = run.text.indexOf('>', at) + 1;
      const name = run.text.slice(at + 1, end - 1);
      const isKnown = KNOWN_KEY.test(name) || KNOWN_KEY.test(name[0] + name.slice(1).toLowerCase());
      if (variables.has(`<${name}>`) || (dialect.hasAngleArguments && !isKnown))
        return { inlines: [{ type: 'variable', children: run.literal(at, end) }], end };
      const mayBeKey = !inCode && /^[A-Z]{2,12}$/.test(name) && !dialect.isSphinx;
      return isKnown || mayBeKey
        ? { inlines: [{ type: 'key', children: run.literal(at + 1, end - 1) }], end }
        : undefined;
    },
  };
}
