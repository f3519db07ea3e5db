import { lossIn, missingTargetIn, parseMessage } from '../texinfo/messages.ts';
import type { Conversion } from '../texinfo/convert.ts';
import type { Problem } from './problems.ts';

export function problemsOfMessages(messages: string[], source: string): Problem[] {
  return messages.map((message) => {
    const { file = source, line = 1, isError, text } = parseMessage(message);
    const loss = lossIn(message);
    return {
      file,
      line,
      severity: isError || (loss && loss !== 'formula') ? 'error' : 'warning',
      kind: loss ?? (missingTargetIn(text) === undefined ? 'texinfo' : 'broken-reference'),
      message: text,
    };
  });
}

/** The converted Info file is gone, so its problems are put at their nodes in the source, after texi2any's own. */
export function problemsInSource(
  file: string,
  { messages, nodes }: Conversion,
  problemsInInfo: Problem[],
  isIgnored: (node: string) => boolean,
): Problem[] {
  const told = new Set(messages.map(missingTargetIn));
  const isWanted = (message: string): boolean => !isIgnored(missingTargetIn(message) ?? '');
  return [
    ...problemsOfMessages(messages.filter(isWanted), file),
    ...problemsInInfo
      .filter(({ message }) => !told.has(/there is no node “(.*)”$/.exec(message)?.[1] ?? ''))
      .map((problem) => ({ ...problem, ...(nodes.get(problem.node!) ?? { file, line: 1 }) })),
  ];
}
