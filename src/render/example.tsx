import { type ReactNode, useRef } from 'react';
import { useCopy } from './use-copy.ts';

export function Example({ children }: { children: ReactNode }): ReactNode {
  const pre = useRef<HTMLPreElement>(null);
  const [outcome, copy] = useCopy();
  // The button's word comes from the style sheet, so that it is not copied or searched with the text.
  return (
    <div className="example">
      <pre ref={pre} tabIndex={0}>
        {children}
      </pre>
      <button
        type="button"
        className="copy"
        aria-label={outcome ?? 'Copy example'}
        data-text={outcome ?? 'Copy'}
        onClick={() => copy(pre.current!.textContent)}
      />
    </div>
  );
}
