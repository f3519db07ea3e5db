import { type ReactNode, useState } from 'react';
import { LIMITS } from '../../format/limits.ts';
import type { PickedFile } from '../../library/imported/import-files.ts';
import { Loading } from '../shared/loading.tsx';
import { useWindowEvent } from '../shared/use-window-event.ts';
import { useImport } from './use-import.ts';

/** Lets files be dropped anywhere on the page. */
export function DropZone(): ReactNode {
  const { openFiles, isBusy } = useImport();
  const [isOver, setIsOver] = useState(false);
  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    setIsOver(event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null));
    if (event.type === 'drop') openFiles(droppedFiles(event.dataTransfer));
  };
  useWindowEvent('dragover', onDrag);
  useWindowEvent('dragleave', onDrag);
  useWindowEvent('drop', onDrag);
  if (isBusy) return <Loading />;
  return (
    isOver && (
      <div className="drop-zone" aria-hidden="true">
        Drop to open
      </div>
    )
  );
}

async function droppedFiles({ items, files }: DataTransfer): Promise<PickedFile[]> {
  // The items can only be read during the event, so nothing may be awaited before this.
  const entries = Array.from(items, (item) => item.webkitGetAsEntry()).filter((entry) => entry !== null);
  if (!entries.some(({ isDirectory }) => isDirectory))
    return Array.from(files, (file) => ({ path: file.name, content: file }));

  const picked: PickedFile[] = [];
  for (const entry of entries) {
    if (picked.length > LIMITS.archiveEntries) break;
    if (entry.isFile) {
      const content = await new Promise<File | undefined>((resolve) =>
        (entry as FileSystemFileEntry).file(resolve, () => resolve(undefined)),
      );
      if (content) picked.push({ path: entry.fullPath.slice(1), content });
      continue;
    }
    const reader = (entry as FileSystemDirectoryEntry).createReader();
    const readMore = (): Promise<FileSystemEntry[]> =>
      new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    for (let batch = await readMore(); batch.length > 0; batch = await readMore()) entries.push(...batch);
  }
  return picked;
}
