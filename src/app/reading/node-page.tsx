import type { ReactNode } from 'react';
import type { PageOf } from '../../library/page.ts';
import { Pager, TopNavigation } from '../../render/frame.tsx';
import { useLinks } from '../shared/use-links.ts';
import { useVisit } from '../shared/visit.ts';
import { Deferred } from './deferred.tsx';
import { PageContent } from './page-content.tsx';
import { useMark } from './use-mark.ts';
import { useRefined } from './use-refined.ts';

/** `children` are the page's tools, which follow the text. */
export function NodePage({ page, children }: { page: PageOf<'node'>; children: ReactNode }): ReactNode {
  const { position, startsAtEnd, isOriginal } = useVisit();
  const { manual, node, navigation } = page;
  const linkTo = useLinks(manual.ref);
  const mark = useMark(page);
  const refined = useRefined(page, isOriginal);
  return (
    <>
      <TopNavigation navigation={navigation} linkTo={linkTo} />
      <main className="content" lang={manual.language}>
        <PageContent
          key={`${manual.version}#${node}`}
          page={refined}
          mark={mark}
          openingLine={position?.line ?? (startsAtEnd ? page.tree.blocks.at(-1)?.lastLine : mark?.line)}
          Deferred={Deferred}
        />
      </main>
      {children}
      <Pager navigation={navigation} linkTo={linkTo} />
    </>
  );
}
