import { useLayoutEffect } from 'react';
import { useSettings } from '../shared/use-settings.ts';

/** Puts the settings that the style sheets follow on the root element. index.html does the same before the first paint. */
export function useAppearance(): void {
  const [{ theme, textSize, columnWidth, sidebar }] = useSettings();
  useLayoutEffect(
    () => void Object.assign(document.documentElement.dataset, { theme, textSize, columnWidth, sidebar }),
    [theme, textSize, columnWidth, sidebar],
  );
}
