import { type ReactNode, useState } from 'react';
import type { PageOf } from '../../library/page.ts';
import { Pager, TopNavigation } from '../../render/frame.tsx';
import type { DeferredProps } from '../../render/options.ts';
import { staticPageOf } from '../shared/static-page.ts';
import { useLinks } from '../shared/use-links.ts';
import { useVisit } from '../shared/visit.ts';
import { Deferred } from './deferred.tsx';
import { PageContent } from './page-content.tsx';
import { useMark } from './use-mark.ts';

interface Props {
  page: PageOf<'node'>;
  /** The outline and the tools. */
  side: ReactNode;
  /** Shown in the breadcrumb's row. */
  children: ReactNode;
}

export function NodePage({ page, side, children }: Props): ReactNode {
  const { manual, node, navigation } = page;
  const linkTo = useLinks(page);
  return (
    <>
      <TopNavigation navigation={navigation} linkTo={linkTo}>
        {children}
      </TopNavigation>
      <main className="content" lang={manual.language}>
        <Content key={`${manual.version}#${node}`} page={page} />
      </main>
      {side}
      <Pager navigation={navigation} linkTo={linkTo} />
    </>
  );
}

function Content({ page }: { page: PageOf<'node'> }): ReactNode {
  const { position, startsAtEnd } = useVisit();
  const mark = useMark(page);
  // A pre-rendered page showed all of a long node, so deferring parts of it would move the text.
  const [wasPreRendered] = useState(() => staticPageOf(page) !== undefined);
  return (
    <PageContent
      page={page}
      mark={mark}
      openingLine={position?.line ?? (startsAtEnd ? page.tree.blocks.at(-1)?.lastLine : mark?.line)}
      Deferred={wasPreRendered ? Undeferred : Deferred}
    />
  );
}

function Undeferred(props: DeferredProps): ReactNode {
  return <Deferred {...props} isNeeded />;
}
