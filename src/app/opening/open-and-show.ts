import { TOP } from '../../address/info-uri.ts';
import { manualNameOfFile } from '../../address/manual-name.ts';
import { DIRECTORY_ADDRESS } from '../../address/site-address.ts';
import type { PickedFile } from '../../library/imported/import-files.ts';
import { go } from '../navigation/router.tsx';
import { forgetPages, shownStore } from '../navigation/shown.ts';
import { openFiles } from './open-files.ts';

/** Opens files and then shows the manual, or the directory if there were several. */
export async function openAndShow(files: PickedFile[] | Promise<PickedFile[]>): Promise<void> {
  const opened = await openFiles(files);
  if (opened.length === 0) return;
  forgetPages();
  // The reader may have come for a node of this very manual.
  const shown = shownStore.get();
  const asked = shown?.outcome.type === 'failure' ? shown.address : undefined;
  const awaited = asked && opened.find(({ name }) => name === manualNameOfFile(asked.manual));
  if (awaited) go({ ...asked, ...awaited.ref });
  else if (opened.length === 1) go({ ...opened[0].ref, node: TOP });
  else if (shown?.outcome.type !== 'directory') go(DIRECTORY_ADDRESS);
}
