import { createContext, use } from 'react';
import type { PickedFile } from '../../library/imported/import-files.ts';

export type OpenFiles = (files: PickedFile[] | Promise<PickedFile[]>) => Promise<void>;

export const OpenFilesContext = createContext<OpenFiles | undefined>(undefined);

export function useOpenFiles(): OpenFiles {
  return use(OpenFilesContext)!;
}
