import { isUtf8 } from 'node:buffer';
import { InfoError } from '../../format/errors.ts';
import { splitInfoFile } from '../../format/info-file.ts';
import { NodeTable } from '../../format/node-table.ts';
import { assemble } from '../../format/read-parts.ts';
import { anchorIdsIn, contentsIdsIn, cutPages, nameOfId, type Page, pointersOf } from '../../html/pages.ts';
import { pairNames } from '../../html/pair-names.ts';
import type { HtmlEdition } from '../../html/texinfo-manual.ts';

/** Pairs the nodes of the two outputs. The Info gains a stub for each node that only the HTML has. */
export async function combine(
  file: string,
  info: Buffer,
  html: string,
): Promise<{ info: Buffer; html: Omit<HtmlEdition, 'images'> }> {
  if (!info.includes('\x1f\nFile:'))
    throw new InfoError('not-info', file, 'has no @node line, so it is no manual');
  const table = new NodeTable(await assemble(splitInfoFile(info, file), []));
  const pagesById = cutPages(
    html,
    table.nodes.map(({ name }) => name),
  );
  const anchors = [...pagesById].flatMap(([holder, page]) => anchorIdsIn(page).map((id) => ({ id, holder })));
  const ids = [...pagesById.keys(), ...anchors.map(({ id }) => id)];
  const paired = pairNames(ids, table.allNames());
  const names = new Map(ids.map((id) => [id, paired.get(id) ?? nameOfId(id)]));
  const pages = new Map(Array.from(pagesById, ([id, page]) => [names.get(id)!, page]));
  const ownAnchors = new Map(
    anchors
      .filter(({ id }) => !paired.has(id) && !pagesById.has(id))
      .map(({ id, holder }) => [names.get(id)!, names.get(holder)!]),
  );

  const contentsIds = new Map(
    contentsIdsIn(html).flatMap(([target, id]) => (names.has(target) ? [[names.get(target)!, id]] : [])),
  );

  // Each stub follows the node before it, which keeps the reading order.
  const isUnicode = isUtf8(info) && !/^coding: (?!utf-8|us-ascii)/im.test(info.subarray(-200).toString());
  const stubs = new Map<number, string>();
  let end = table.nodes[0].section.separator;
  for (const [name, page] of pages) {
    const node = table.nodeOf(name);
    if (node?.name === name) end = node.section.end;
    else stubs.set(end, (stubs.get(end) ?? '') + stubOf(table, name, page, names));
  }
  const places = [...stubs.keys()].sort((a, b) => a - b);
  const parts = places.flatMap((place, index) => [
    Buffer.from(stubs.get(place)!, isUnicode ? 'utf8' : 'latin1'),
    info.subarray(place, places[index + 1]),
  ]);
  return {
    info: Buffer.concat([info.subarray(0, places[0]), ...parts]),
    html: { pages, names, ownAnchors, contentsIds, cache: new Map() },
  };
}

function stubOf(table: NodeTable, name: string, page: Page, names: Map<string, string>): string {
  const quoted = (text: string): string => (text.includes(',') ? `\x7f${text}\x7f` : text);
  const pointers = pointersOf(page)
    .filter(([, id]) => names.has(id))
    .map(([pointer, id]) => `,  ${pointer[0].toUpperCase()}${pointer.slice(1)}: ${quoted(names.get(id)!)}`);
  // The first chapter of a part has the part's panel.
  const up = name === 'Top' || pointers.join().includes(' Up: ') ? '' : ',  Up: Top';
  const header = `File: ${table.headerOf(table.top).file},  Node: ${quoted(name)}${pointers.join('')}${up}`;
  return `\x1f\n${header}\n\nThis node is not in the Info version of the manual.\n\n`;
}
