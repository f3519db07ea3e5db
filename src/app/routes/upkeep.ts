import { useNoteReading } from '../bookmarks/use-note-reading.ts';
import { useCurrentOfflineCopy } from '../offline/use-current-offline-copy.ts';
import { useKeptFocus } from './use-kept-focus.ts';
import { useSiteUpdates } from './use-site-updates.ts';

/** What goes on unseen while a page is read. */
export function Upkeep(): null {
  useNoteReading();
  useKeptFocus();
  useSiteUpdates();
  useCurrentOfflineCopy();
  return null;
}
