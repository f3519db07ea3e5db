import { proxy } from 'comlink';
import { useState } from 'react';
import { TOP } from '../../address/info-uri.ts';
import { manualNameOfFile } from '../../address/manual-name.ts';
import { type Address, DIRECTORY_ADDRESS, manualKey, type ManualRef } from '../../address/site-address.ts';
import { messageOf } from '../../format/errors.ts';
import type { ImportReport } from '../../library/imported/add-manuals.ts';
import type { PickedFile } from '../../library/imported/import-files.ts';
import { useNotify } from '../shared/notices.tsx';
import { askToPersist } from '../shared/persist.ts';
import { useServices } from '../shared/services.ts';
import { useGo, useVisit, type Visit } from '../shared/visit.ts';

const MOST_PROBLEMS = 5;

type OpenFiles = (files: PickedFile[] | Promise<PickedFile[]>) => Promise<void>;

/** Gives a function that opens files and then shows them, and whether the reader is waiting for that. */
export function useImport(): { openFiles: OpenFiles; isBusy: boolean } {
  const { site, library } = useServices();
  const visit = useVisit();
  const go = useGo();
  const notify = useNotify();
  const [underWay, setUnderWay] = useState(0);

  const openFiles: OpenFiles = async (picking) => {
    setUnderWay((count) => count + 1);
    let early: ManualRef | undefined;
    const showEarly = (ref: ManualRef): void => go(addressIn((early = ref), visit), { leavesView: true });
    try {
      const files = await picking;
      const report = await library.ask((service) => service.addFiles(files, proxy(showEarly)));
      const { opened } = report;
      for (const { name, isKept } of opened) if (!isKept) library.unkeptFiles.set(name, files);
      if (opened.length > 0) void askToPersist();
      notify(noticeOf(report));
      if (!early) return showOpened(report);
      // It may have proved damaged, or have got another name because one like it is stored.
      const here = site.addressOf(location);
      const ref = opened.at(0)?.ref;
      if (manualKey(here) === manualKey(early) && ref?.manual !== early.manual)
        go(ref ? { ...here, ...ref } : DIRECTORY_ADDRESS, { replace: true });
    } catch (error) {
      notify({ text: `The files could not be opened. ${messageOf(error)}`, isProblem: true });
    } finally {
      setUnderWay((count) => count - 1);
      library.progress.set(undefined);
    }
  };
  /** The manual, or the directory if there were several. */
  const showOpened = ({ opened }: ImportReport): void => {
    const shown = opened.length === 1 ? opened[0] : opened.find(({ ref }) => isAwaited(ref, visit));
    if (shown) go(addressIn(shown.ref, visit), { leavesView: true });
    else if (opened.length > 1 && visit.page.type !== 'directory') go(DIRECTORY_ADDRESS);
  };
  return { openFiles, isBusy: underWay > 0 && visit.page.manual?.held !== 'arriving' };
}

/** The reader may have come for a node of this very manual. */
function isAwaited({ manual }: ManualRef, { page, address }: Visit): boolean {
  return page.type === 'failure' && manual === manualNameOfFile(address.manual);
}

function addressIn(ref: ManualRef, visit: Visit): Address {
  return isAwaited(ref, visit) ? { ...visit.address, ...ref } : { ...ref, node: TOP };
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
