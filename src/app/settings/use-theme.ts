import { useLayoutEffect } from 'react';
import { useSettings } from '../shared/use-settings.ts';

export function useTheme(): void {
  const [{ theme }] = useSettings();
  useLayoutEffect(() => void (document.documentElement.dataset.theme = theme), [theme]);
}
