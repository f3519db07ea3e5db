import type { InlineRule } from './run.ts';

/** Writers put `@var` in capitals. Inside a definition its arguments tell these from acronyms. */
export const variable: InlineRule = {
  trigger: /(?<![\w-])[A-Z](?![a-z])/,
  read(run, at) {
    const name = /^[A-Z][A-Z0-9_]*(?:-[A-Z0-9]+)*(?!\w)/.exec(run.text.slice(at, at + 42))?.[0];
    if (!name || name === 'A' || name === 'I' || !run.context.variables.has(name.toLowerCase()))
      return undefined;
    return {
      inlines: [{ type: 'variable', children: run.literal(at, at + name.length) }],
      end: at + name.length,
    };
  },
};
