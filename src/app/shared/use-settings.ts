import { useServices } from './services.ts';
import type { Settings } from './storage.ts';
import { useStore } from './store.ts';

export function useSettings(): [Settings, (change: Partial<Settings>) => void] {
  const { settings } = useServices().storage;
  return [useStore(settings), (change) => settings.update((current) => ({ ...current, ...change }))];
}
