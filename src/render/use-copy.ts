import { useEffect, useState } from 'react';

const SHOWN_FOR_MS = 1500;

/** A function that copies text, and for a moment after it a word that says how it went. */
export function useCopy(): [string | undefined, (text: string) => void] {
  const [outcome, setOutcome] = useState<string>();
  useEffect(() => {
    if (!outcome) return;
    const timer = setTimeout(() => setOutcome(undefined), SHOWN_FOR_MS);
    return () => clearTimeout(timer);
  }, [outcome]);
  return [
    outcome,
    (text) => void copyText(text).then((isDone) => setOutcome(isDone ? 'Copied' : 'Not copied')),
  ];
}

export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // Pages served over plain HTTP have no clipboard object.
    const fill = (event: ClipboardEvent): void => {
      event.clipboardData?.setData('text/plain', text);
      event.preventDefault();
    };
    document.addEventListener('copy', fill);
    const isDone = document.execCommand('copy');
    document.removeEventListener('copy', fill);
    return isDone;
  }
}
