import type { Manual } from '../../document/manual.ts';
import { imagesIn } from '../../document/walk.ts';
import { peek } from '../../format/bytes.ts';
import { ImageFinder, type ImageLookup } from '../../format/images.ts';
import type { InfoFile } from '../../format/info-file.ts';
import type { InfoNode } from '../../format/node-table.ts';
import type { Target } from '../../format/names.ts';
import type { Source } from '../../format/source.ts';
import { type ReferenceChecker, type OutgoingLink, outgoingLinksOf } from './references.ts';

export interface Problem {
  file: string;
  /** In the file as it is once decompressed. */
  line: number;
  severity: 'error' | 'warning';
  kind:
    | 'unreadable'
    | 'skipped'
    | 'texinfo'
    | 'missing-subfile'
    | 'broken-reference'
    | 'unknown-manual'
    | 'missing-image'
    | 'left-out'
    | 'formula'
    | 'moved-image'
    | 'guessed-encoding'
    | 'no-alt-text'
    | 'unreachable-node';
  message: string;
  node?: string;
}

type Finding = Pick<Problem, 'severity' | 'kind' | 'message'>;

/** What is wrong with a manual. Paths are relative to its folder. */
export async function problemsIn(
  manual: Manual,
  source: Source,
  references: ReferenceChecker,
): Promise<Problem[]> {
  const problems = missingSubfiles(manual);
  const { file, reason } = manual.encodingWarning ?? {};
  if (file && reason)
    problems.push({ file, line: 1, severity: 'warning', kind: 'guessed-encoding', message: reason });
  const headerLines = headerLinesOf(manual);
  const finder = new ImageFinder(source, manual.name);
  const leadsTo = new Map<InfoNode, (InfoNode | undefined)[]>();
  const report = (node: InfoNode, line: number, finding: Finding | undefined): void => {
    if (finding)
      problems.push({
        file: node.file.path,
        line: headerLines[node.index] + line - 1,
        ...finding,
        node: node.name,
      });
  };
  const ownNodeAt = (target: Target): InfoNode | undefined =>
    (target.manual ?? manual.name) === manual.name ? manual.nodeOf(target.node) : undefined;

  for (const node of manual.nodes) {
    const tree = manual.treeOf(node);
    const links = outgoingLinksOf(manual, node, tree);
    leadsTo.set(
      node,
      links.map(({ target }) => ownNodeAt(target)),
    );
    for (const link of links)
      report(node, link.line, referenceFinding(link, node, references.faultOf(link.target, manual)));
    for (const { src, alt, dpi, line } of imagesIn(tree.blocks)) {
      if (src) report(node, line, imageFinding(src, await finder.lookUp(src)));
      // A formula's TeX is its alt text.
      if (src && alt === undefined && !dpi)
        report(node, line, {
          severity: 'warning',
          kind: 'no-alt-text',
          message: `image ${src} has no alt text`,
        });
    }
  }

  const reached = new Set([manual.top]);
  for (const node of reached) for (const next of leadsTo.get(node)!) if (next) reached.add(next);
  // With a subfile missing, a node may only seem unreachable.
  for (const node of manual.faults.length > 0 ? [] : manual.nodes.filter((other) => !reached.has(other))) {
    const message = `unreachable node “${node.name}”: no menu, reference or pointer leads there from Top`;
    report(node, 1, { severity: 'warning', kind: 'unreachable-node', message });
  }
  const fileOrder = new Map(manual.files.map(({ path }, index) => [path, index]));
  return problems.sort((a, b) => fileOrder.get(a.file)! - fileOrder.get(b.file)! || a.line - b.line);
}

function referenceFinding(
  { kind, target }: OutgoingLink,
  node: InfoNode,
  fault: ReturnType<ReferenceChecker['faultOf']>,
): Finding | undefined {
  if (!fault) return undefined;
  const name = target.manual === undefined ? target.node : `(${target.manual})${target.node}`;
  if (fault === 'broken-reference')
    return {
      severity: 'error',
      kind: fault,
      message: `broken ${kind} in “${node.name}”: there is no node “${name}”`,
    };
  const message = `${kind} in “${node.name}” to “${name}”: that manual is neither here nor known on the web`;
  return { severity: 'warning', kind: fault, message };
}

export function imageFinding(src: string, { image, isMoved, fault }: ImageLookup): Finding | undefined {
  if (!image) {
    const message = fault ? `unusable image ${fault.message}` : `missing image ${src}`;
    return { severity: 'error', kind: 'missing-image', message };
  }
  if (!isMoved) return undefined;
  return { severity: 'warning', kind: 'moved-image', message: `image ${src} was found at ${image.path}` };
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
