import type { Manual } from '../document/manual.ts';
import { readLines } from '../document/lines.ts';
import { footnoteMarksIn, typeset } from '../document/typeset.ts';
import { type FoundLink, linksIn } from '../document/walk.ts';
import { peek } from '../format/bytes.ts';
import { ImageFinder } from '../format/images.ts';
import type { InfoFile } from '../format/info-file.ts';
import type { InfoNode } from '../format/node-table.ts';
import type { Target } from '../format/names.ts';
import type { Source } from '../format/source.ts';

export interface Problem {
  file: string;
  /** In the file as it is once decompressed. */
  line: number;
  severity: 'error' | 'warning';
  kind:
    | 'unreadable'
    | 'missing-subfile'
    | 'broken-reference'
    | 'missing-image'
    | 'no-alt-text'
    | 'unreachable-node';
  message: string;
  node?: string;
}

/** What is wrong with a manual. References into other manuals are followed where `otherManual` has them. */
export async function problemsIn(
  manual: Manual,
  source: Source,
  otherManual: (name: string) => Manual | undefined,
): Promise<Problem[]> {
  const problems = missingSubfiles(manual);
  const headerLines = headerLinesOf(manual);
  const finder = new ImageFinder(source);
  const leadsTo = new Map<InfoNode, (InfoNode | undefined)[]>();
  const report = (
    node: InfoNode,
    line: number,
    severity: Problem['severity'],
    kind: Problem['kind'],
    message: string,
  ): void =>
    void problems.push({
      file: node.file.path,
      line: headerLines[node.index] + line - 1,
      severity,
      kind,
      message,
      node: node.name,
    });

  for (const node of manual.nodes) {
    const ways = waysOutOf(node, manual);
    const manualOf = ({ manual: name }: Target): Manual | undefined =>
      name === undefined || name === manual.name ? manual : otherManual(name);
    leadsTo.set(
      node,
      ways.map(({ target }) => (manualOf(target) === manual ? manual.nodeOf(target.node) : undefined)),
    );
    for (const { target, line, kind } of ways) {
      const holder = manualOf(target);
      if (!holder || holder.resolve(target.node) !== undefined) continue;
      const name = target.manual === undefined ? target.node : `(${target.manual})${target.node}`;
      report(
        node,
        line,
        'error',
        'broken-reference',
        `broken ${kind} in “${node.name}”: there is no node “${name}”`,
      );
    }
    for (const { src, alt, dpi, line } of readLines(manual.text(node)).images) {
      if (src && !(await finder.find(src)))
        report(node, line, 'error', 'missing-image', `missing image ${src}`);
      // A formula's TeX is its alt text.
      if (src && alt === undefined && !dpi)
        report(node, line, 'warning', 'no-alt-text', `image ${src} has no alt text`);
    }
  }

  const reached = new Set([manual.top]);
  for (const node of reached) for (const next of leadsTo.get(node)!) if (next) reached.add(next);
  // The way to a node may lie in a subfile that is missing.
  for (const node of manual.faults.length > 0 ? [] : manual.nodes.filter((other) => !reached.has(other))) {
    report(
      node,
      1,
      'warning',
      'unreachable-node',
      `unreachable node “${node.name}”: no menu, reference or pointer leads there from Top`,
    );
  }
  const fileOrder = new Map(manual.files.map(({ path }, index) => [path, index]));
  return problems.sort((a, b) => fileOrder.get(a.file)! - fileOrder.get(b.file)! || a.line - b.line);
}

function waysOutOf(node: InfoNode, manual: Manual): { kind: string; target: Target; line: number }[] {
  const { blocks } = typeset(manual.sourceOf(node), manual);
  const pointers = (['Next', 'Prev', 'Up'] as const).flatMap((word) => {
    const text = manual.headerOf(node)[word.toLowerCase() as Lowercase<typeof word>];
    return text ? [{ kind: `${word} pointer`, target: manual.targetOf(text), line: 1 }] : [];
  });
  const kinds: Record<FoundLink['kind'], string> = { menu: 'menu entry', reference: 'reference' };
  const notes = footnoteMarksIn(blocks).flatMap(({ note, line }) =>
    typeof note === 'number' ? [] : [{ kind: 'footnote', target: note, line }],
  );
  return [...pointers, ...linksIn(blocks).map((link) => ({ ...link, kind: kinds[link.kind] })), ...notes];
}

function missingSubfiles({ main, faults }: Manual): Problem[] {
  const table = main.sections.find(({ kind }) => kind === 'indirect');
  const lines = table ? peek(main.bytes, 0, table.end).split('\n') : [];
  const lineOf = new Map(lines.map((line, index) => [line.slice(0, line.lastIndexOf(':')), index + 1]));
  return faults.map(({ file, message }) => ({
    file: main.path,
    line: lineOf.get(file) ?? 1,
    severity: 'error',
    kind: 'missing-subfile',
    message,
  }));
}

/** The line of its file that each node's header is on. */
function headerLinesOf({ nodes }: Manual): number[] {
  let file: InfoFile | undefined;
  let at = 0;
  let line = 1;
  return nodes.map((node) => {
    if (node.file !== file) [file, at, line] = [node.file, 0, 1];
    for (; at < node.section.start; at++) if (file.bytes[at] === 0x0a) line++;
    return line;
  });
}
