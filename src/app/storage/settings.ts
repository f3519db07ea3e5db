import { storedValue } from './stored-value.ts';

export interface Settings {
  theme: 'system' | 'light' | 'dark';
  /** Show nodes as they were written, not typeset. */
  isOriginal: boolean;
  hasKeys: boolean;
}

// index.html reads the theme from here too, before anything is painted.
export const settings = storedValue<Settings>('infolio:settings', 1, {
  theme: 'system',
  isOriginal: false,
  hasKeys: true,
});

export function changeSettings(change: Partial<Settings>): void {
  settings.update((current) => ({ ...current, ...change }));
}

settings.subscribe(() => (document.documentElement.dataset.theme = settings.get().theme));
