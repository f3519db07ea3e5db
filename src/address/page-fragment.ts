// The fragments that Infolio adds to a pre-rendered page. Those of texi2any have no dot.
import { decodePart, encodePart } from './percent.ts';

/** `namespace` keeps the nodes of one page apart. */
export function lineId(line: number, namespace = ''): string {
  return `${namespace}line.${line}`;
}

export function entryId(at: string, namespace = ''): string {
  return `${namespace}at.${encodePart(at)}`;
}

export function parseFragment(fragment: string): { line: number } | { at: string } | undefined {
  const [, line, at] = /^(?:line\.([1-9]\d{0,8})|at\.(.+))$/.exec(fragment) ?? [];
  return line ? { line: Number(line) } : at ? { at: decodePart(at) } : undefined;
}
