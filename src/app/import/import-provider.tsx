import { type ReactNode, useState } from 'react';
import { TOP } from '../../address/info-uri.ts';
import { manualNameOfFile } from '../../address/manual-name.ts';
import { type Address, DIRECTORY_ADDRESS } from '../../address/site-address.ts';
import { messageOf } from '../../format/errors.ts';
import type { ImportReport } from '../../library/imported/add-manuals.ts';
import { Loading } from '../shared/loading.tsx';
import { useNotify } from '../shared/notices.tsx';
import { useServices } from '../shared/services.ts';
import { useGo, useVisit, type Visit } from '../shared/visit.ts';
import { DropZone } from './drop-zone.tsx';
import { type OpenFiles, OpenFilesContext } from './open-files.ts';

const MOST_PROBLEMS = 5;

/** Opens the files that are picked or dropped anywhere below it, and then shows them. */
export function ImportProvider({ children }: { children: ReactNode }): ReactNode {
  const { library } = useServices();
  const visit = useVisit();
  const go = useGo();
  const notify = useNotify();
  const [underWay, setUnderWay] = useState(0);

  const openFiles: OpenFiles = async (picking) => {
    setUnderWay((count) => count + 1);
    try {
      const files = await picking;
      const report = await library.ask((service) => service.addFiles(files));
      for (const { name, isKept } of report.opened) if (!isKept) library.unkeptFiles.set(name, files);
      notify(noticeOf(report));
      const address = addressAfter(report, visit);
      if (address) go(address);
    } catch (error) {
      notify({ text: `The files could not be opened. ${messageOf(error)}`, isProblem: true });
    }
    setUnderWay((count) => count - 1);
    library.progress.set(undefined);
  };
  return (
    <OpenFilesContext value={openFiles}>
      {children}
      <DropZone onDrop={openFiles} />
      {underWay > 0 && <Loading />}
    </OpenFilesContext>
  );
}

/** The manual, or the directory if there were several. */
function addressAfter({ opened }: ImportReport, { page, address }: Visit): Address | undefined {
  // The reader may have come for a node of this very manual.
  const awaited =
    page.type === 'failure' && opened.find(({ name }) => name === manualNameOfFile(address.manual));
  if (awaited) return { ...address, ...awaited.ref };
  if (opened.length === 1) return { ...opened[0].ref, node: TOP };
  return opened.length > 1 && page.type !== 'directory' ? DIRECTORY_ADDRESS : undefined;
}

function noticeOf({ opened, problems }: ImportReport): { text: string; isProblem: boolean } | undefined {
  // A single manual says on its own page that it was not kept.
  const hasUnkept = opened.length > 1 && opened.some(({ isKept }) => !isKept);
  const lines = [
    opened.length > 1 && `Opened ${opened.length} manuals.`,
    hasUnkept && 'Some were not kept: the browser’s storage is full or forbidden.',
    ...problems.slice(0, MOST_PROBLEMS),
    problems.length > MOST_PROBLEMS && `And ${problems.length - MOST_PROBLEMS} more.`,
  ].filter(Boolean);
  return lines.length > 0
    ? { text: lines.join('\n'), isProblem: hasUnkept || problems.length > 0 }
    : undefined;
}
