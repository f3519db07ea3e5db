import type { ReactNode } from 'react';
import type { BlockOf } from '../document/tree.ts';
import { renderInlines } from './inlines.tsx';
import { paint } from './paint.tsx';
import { useCopy } from './use-copy.ts';
import { scrollerRef } from './scroller-ref.ts';
import type { View } from './view.ts';

export function Example({ example, view }: { example: BlockOf<'example'>; view: View }): ReactNode {
  const [outcome, copy] = useCopy();
  const content = renderInlines(example.content, view);
  const colours = view.colours?.get(example.line);
  // The button's word comes from the style sheet, so that it is not copied or searched with the text.
  return (
    <div className="example">
      <pre ref={scrollerRef} tabIndex={0}>
        {colours ? paint(content, colours.tokens) : content}
      </pre>
      <button
        type="button"
        className="copy"
        aria-label={outcome ?? (colours?.commands ? 'Copy commands' : 'Copy example')}
        data-text={outcome ?? 'Copy'}
        onClick={({ currentTarget }) =>
          copy(colours?.commands ?? currentTarget.previousElementSibling!.textContent)
        }
      />
    </div>
  );
}
