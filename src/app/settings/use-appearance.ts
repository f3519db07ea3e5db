import { useLayoutEffect } from 'react';
import { useSettings } from '../shared/use-settings.ts';

/** Sets the appearance settings as attributes of `<html>`, for the CSS. index.html does so before the first paint. */
export function useAppearance(): void {
  const [{ theme, textSize, columnWidth, sidebar }] = useSettings();
  useLayoutEffect(
    () => void Object.assign(document.documentElement.dataset, { theme, textSize, columnWidth, sidebar }),
    [theme, textSize, columnWidth, sidebar],
  );
}
