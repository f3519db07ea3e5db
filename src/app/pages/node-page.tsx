import { memo, type ReactNode, useEffect } from 'react';
import type { Address } from '../../address/site-address.ts';
import type { Page } from '../../library/page.ts';
import { Pager, TopNavigation } from '../../render/frame.tsx';
import { linkerFor } from '../navigation/destinations.ts';
import { noteRead } from '../storage/places.ts';
import { Deferred } from './deferred.tsx';
import { ManualNotices } from './manual-notices.tsx';
import { PageContent } from './page-content.tsx';
import { PageTools } from './page-tools.tsx';

export const NodePage = memo(function NodePage({
  page,
  address,
}: {
  page: Page;
  address: Address;
}): ReactNode {
  const { manual, node, navigation } = page;
  const linkTo = linkerFor(manual.ref);
  const line = address.line ?? page.line;
  useEffect(() => noteRead(page), [page]);
  return (
    <div className="page">
      <ManualNotices manual={manual} page={page} />
      <TopNavigation navigation={navigation} linkTo={linkTo} />
      <main id="content" className="content" lang={manual.language} aria-busy={page.isGlance}>
        <PageContent
          key={`${manual.version}#${node}`}
          page={page}
          mark={line ? { line, text: address.mark } : undefined}
          Deferred={Deferred}
        />
      </main>
      <PageTools page={page} address={address} />
      <Pager navigation={navigation} linkTo={linkTo} />
    </div>
  );
});
