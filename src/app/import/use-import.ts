import { useMutation } from '@tanstack/react-query';
import { proxy } from 'comlink';
import { useState } from 'react';
import { TOP } from '../../address/info-uri.ts';
import { manualNameOfFile } from '../../address/manual-name.ts';
import { type Address, DIRECTORY_ADDRESS, manualKey, type ManualRef } from '../../address/site-address.ts';
import { messageOf } from '../../format/errors.ts';
import type { ImportReport } from '../../library/imported/add-manuals.ts';
import type { PickedFile } from '../../library/imported/import-files.ts';
import { type Notice, useNotify } from '../shared/notices.tsx';
import { prefetch } from '../shared/page-loading.ts';
import { askToPersist } from '../shared/persist.ts';
import { useServices } from '../shared/services.ts';
import { useGo, useVisit, type Visit } from '../shared/visit.ts';

const MOST_PROBLEMS = 5;

type Picking = PickedFile[] | Promise<PickedFile[]>;
type Opened = ImportReport['opened'][number];

/** Imports files and navigates to the result. `isBusy` is true until there is something to show. */
export function useImport(): { openFiles: (files: Picking) => void; isBusy: boolean } {
  const services = useServices();
  const { site, library } = services;
  const visit = useVisit();
  const go = useGo();
  const notify = useNotify();
  const [isBusy, setIsBusy] = useState(false);

  /** The new editions take the names of the old, so bookmarks and links lead to them. */
  const replace = async (pairs: Opened[]): Promise<void> => {
    try {
      for (const { name, namesake, ref } of pairs) {
        const here = site.addressOf(location);
        await library.ask((service) => service.replace(namesake!, name));
        library.unkeptFiles.delete(name);
        if (manualKey(here) === manualKey(ref)) go({ ...here, manual: namesake! }, { replace: true });
      }
      notify({
        text: `Replaced ${pairs.map(({ namesake }) => namesake).join(', ')}. Your bookmarks are kept.`,
      });
    } catch (error) {
      notify({ text: `The manual could not be replaced. ${messageOf(error)}`, isProblem: true });
    }
  };

  const open = async (picking: Picking): Promise<void> => {
    setIsBusy(true);
    let early: ManualRef | undefined;
    let showing: Promise<void> | undefined;
    const showEarly = (ref: ManualRef): void => {
      const address = addressIn((early = ref), visit);
      // Only Top is prefetched. Another node may be far into the file, so the app navigates at once.
      showing = (address.node === TOP ? prefetch(services, address) : Promise.resolve()).then(() => {
        setIsBusy(false);
        go(address, { leavesView: true });
      });
    };
    try {
      const files = await picking;
      const report = await library.ask((service) => service.addFiles(files, proxy(showEarly)));
      const { opened } = report;
      for (const { name, isKept } of opened) if (!isKept) library.unkeptFiles.set(name, files);
      if (opened.length > 0) void askToPersist();
      notify(noticeOf(report, (pairs) => void replace(pairs)));
      if (!early) return showOpened(report);
      await showing;
      // The manual that was shown early may have turned out damaged, or been renamed because its name was taken.
      const here = site.addressOf(location);
      const ref = opened.at(0)?.ref;
      if (manualKey(here) === manualKey(early) && ref?.manual !== early.manual)
        go(ref ? { ...here, ...ref } : DIRECTORY_ADDRESS, { replace: true });
    } catch (error) {
      notify({ text: `The files could not be opened. ${messageOf(error)}`, isProblem: true });
    } finally {
      setIsBusy(false);
      library.progress.set(undefined);
    }
  };
  /** Navigates to the imported manual, or to the directory if there were several. */
  const showOpened = ({ opened }: ImportReport): void => {
    const shown = opened.length === 1 ? opened[0] : opened.find(({ ref }) => isAwaited(ref, visit));
    if (shown) go(addressIn(shown.ref, visit), { leavesView: true });
    else if (opened.length > 1 && visit.page.type !== 'directory') go(DIRECTORY_ADDRESS);
  };
  return { openFiles: useMutation({ mutationFn: open }).mutate, isBusy };
}

/** Whether the reader is on this manual's “not found” page, and so wants the node in the address. */
function isAwaited({ manual }: ManualRef, { page, address }: Visit): boolean {
  return page.type === 'failure' && manual === manualNameOfFile(address.manual);
}

function addressIn(ref: ManualRef, visit: Visit): Address {
  return isAwaited(ref, visit) ? { ...visit.address, ...ref } : { ...ref, node: TOP };
}

function noticeOf(
  { opened, problems }: ImportReport,
  replace: (pairs: Opened[]) => void,
): Notice | undefined {
  const pairs = opened.filter(({ namesake }) => namesake);
  // A single manual says on its own page that it was not kept.
  const hasUnkept = opened.length > 1 && opened.some(({ isKept }) => !isKept);
  const lines = [
    opened.length > 1 && `Opened ${opened.length} manuals.`,
    hasUnkept && 'Some were not kept: the browser’s storage is full or forbidden.',
    ...pairs
      .slice(0, MOST_PROBLEMS)
      .map(({ name, namesake }) => `You already have ${namesake}, so this one is ${name}.`),
    ...problems.slice(0, MOST_PROBLEMS),
    problems.length > MOST_PROBLEMS && `And ${problems.length - MOST_PROBLEMS} more.`,
  ].filter(Boolean);
  if (lines.length === 0) return undefined;
  const label = pairs.length > 1 ? `Replace all ${pairs.length}` : `Replace ${pairs.at(0)?.namesake}`;
  return {
    text: lines.join('\n'),
    isProblem: hasUnkept || problems.length > 0,
    ...(pairs.length > 0 && { isQuestion: true, action: { label, run: () => replace(pairs) } }),
  };
}
