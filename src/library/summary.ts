import type { Manual } from '../document/manual.ts';
import { parseDirPreamble } from '../format/dir.ts';
import type { ManualSummary } from './hosted/catalog.ts';

export function summaryOf(manual: Manual): ManualSummary {
  return { name: manual.name, title: manual.title, entries: parseDirPreamble(manual.preamble) };
}
