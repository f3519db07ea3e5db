import type { Element } from './markup.ts';

const COLOUR = /^(?:#[0-9a-f]{3,8}|[a-z]+|rgb\([\d ,.%]+\))$/;

/** The colour that raw HTML gives some text, by a style that sets nothing else or by `<font>`. */
export function colourOf({ tag, attributes: { style, color } }: Element): string | undefined {
  const given = /^\s*color\s*:([^;]*);?\s*$/i.exec(style ?? '')?.[1] ?? (tag === 'font' ? color : undefined);
  const colour = given?.trim().toLowerCase();
  return colour && COLOUR.test(colour) ? colour : undefined;
}
