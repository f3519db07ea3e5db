import { type ReactNode, useMemo } from 'react';
import type { PageOf } from '../../library/page.ts';
import { Pager, TopNavigation } from '../../render/frame.tsx';
import { useLinks } from '../shared/use-links.ts';
import { useVisit } from '../shared/visit.ts';
import { Deferred } from './deferred.tsx';
import { ManualNotices } from './manual-notices.tsx';
import { PageContent } from './page-content.tsx';

interface Props {
  page: PageOf<'node'>;
  notice: ReactNode;
  /** The page's tools. */
  children: ReactNode;
}

export function NodePage({ page, notice, children }: Props): ReactNode {
  const { address, position, startsAtEnd } = useVisit();
  const { manual, node, navigation } = page;
  const linkTo = useLinks(manual.ref);
  const line = address.line ?? page.line;
  const mark = useMemo(() => (line ? { line, text: address.mark } : undefined), [line, address.mark]);
  return (
    <div className="page">
      <ManualNotices manual={manual}>{notice}</ManualNotices>
      <TopNavigation navigation={navigation} linkTo={linkTo} />
      <main className="content" lang={manual.language}>
        <PageContent
          key={`${manual.version}#${node}`}
          page={page}
          mark={mark}
          openingLine={position?.line ?? (startsAtEnd ? page.tree.blocks.at(-1)?.lastLine : line)}
          Deferred={Deferred}
        />
      </main>
      {children}
      <Pager navigation={navigation} linkTo={linkTo} />
    </div>
  );
}
