import { TOP } from '../../address/info-uri.ts';
import { manualNameOfFile } from '../../address/manual-name.ts';
import { DIRECTORY_ADDRESS, isDirectoryAddress } from '../../address/site-address.ts';
import type { PickedFile } from '../../library/import.ts';
import { showAgain } from '../navigation/use-visit.ts';
import { useReader } from '../reader.ts';
import { openFiles } from './open-files.ts';

/** A function that opens files and then shows the manual, or the directory if there were several. */
export function useOpen(): (files: PickedFile[] | Promise<PickedFile[]>) => void {
  const { shown, go } = useReader();
  const open = async (files: PickedFile[] | Promise<PickedFile[]>): Promise<void> => {
    const opened = await openFiles(files);
    if (opened.length === 0) return;
    // The reader may have come for a node of this very manual.
    const asked = shown?.outcome.type === 'failure' ? shown.address : undefined;
    const awaited = asked && opened.find(({ name }) => name === manualNameOfFile(asked.manual));
    if (awaited) go({ ...asked, ...awaited.ref });
    else if (opened.length === 1) go({ ...opened[0].ref, node: TOP });
    else if (!shown || !isDirectoryAddress(shown.address)) go(DIRECTORY_ADDRESS);
    showAgain();
  };
  return (files) => void open(files);
}
