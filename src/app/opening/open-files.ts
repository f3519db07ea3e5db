import { messageOf } from '../../format/errors.ts';
import type { PickedFile } from '../../library/imported/import-files.ts';
import type { ImportReport } from '../../library/visitor.ts';
import { notify } from '../notices.tsx';
import { createStore } from '../store.ts';
import { ask, askQuietly, progressStore, unkeptFiles } from '../worker/client.ts';

/** How many imports are under way. */
export const importsStore = createStore(0);

const otherTabs = new BroadcastChannel('infolio:manuals');
otherTabs.onmessage = () => askQuietly((library) => library.refresh(false));

export async function openFiles(
  picking: PickedFile[] | Promise<PickedFile[]>,
): Promise<ImportReport['opened']> {
  importsStore.set(importsStore.get() + 1);
  try {
    const files = await picking;
    const { opened, problems } = await ask((library) => library.addFiles(files));
    for (const { name, isKept } of opened) if (!isKept) unkeptFiles.set(name, files);
    const summary = opened.length > 1 && `Opened ${opened.length} manuals.`;
    const unkept =
      opened.length > 1 &&
      opened.some(({ isKept }) => !isKept) &&
      'Some were not kept: the browser’s storage is full or forbidden.';
    const lines = [
      summary,
      unkept,
      ...problems.slice(0, 5),
      problems.length > 5 && `And ${problems.length - 5} more.`,
    ].filter(Boolean);
    notify(lines.join('\n'), { isProblem: problems.length > 0 || !!unkept });
    otherTabs.postMessage('changed');
    return opened;
  } catch (error) {
    notify(`The files could not be opened. ${messageOf(error)}`);
    return [];
  } finally {
    importsStore.set(importsStore.get() - 1);
    progressStore.set(undefined);
  }
}

export async function removeManual(name: string): Promise<void> {
  const change = async (call: Parameters<typeof ask>[0]): Promise<void> => {
    await ask(call);
    otherTabs.postMessage('changed');
  };
  try {
    await change((library) => library.remove(name));
    unkeptFiles.delete(name);
    notify(`Removed ${name}.`, {
      isProblem: false,
      action: { label: 'Undo', run: () => void change((library) => library.undoRemove()) },
    });
  } catch (error) {
    notify(`${name} could not be removed. ${messageOf(error)}`);
  }
}
