import type { ReactNode } from 'react';
import type { Link } from '../document/tree.ts';
import { linkAttributes } from './options.ts';
import type { View } from './view.ts';

export function renderLink(
  { target, isBroken }: Link,
  label: ReactNode,
  view: View,
  key?: number,
): ReactNode {
  if (isBroken)
    return (
      <BrokenLink key={key} node={target.node}>
        {label}
      </BrokenLink>
    );
  return (
    <a key={key} className={target.at ? 'code-link' : undefined} {...linkAttributes(view.linkTo(target))}>
      {label}
    </a>
  );
}

export function BrokenLink({ node, children }: { node: string; children: ReactNode }): ReactNode {
  return (
    <span className="broken-link" title={`This manual has no node “${node}”`}>
      {children}
    </span>
  );
}
