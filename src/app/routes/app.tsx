import { QueryClientProvider, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { BrowserRouter } from 'react-router';
import { NoticeProvider } from '../shared/notices.tsx';
import { SearchMemoryProvider } from '../shared/search-memory.tsx';
import { ManualListContext, type Services, ServicesContext, useServices } from '../shared/services.ts';
import { ErrorBoundary } from './error-boundary.tsx';
import { FirstLoad, Layout } from './layout.tsx';

export function App({ services }: { services: Services }): ReactNode {
  return (
    <ServicesContext value={services}>
      <QueryClientProvider client={services.library.queries}>
        <ErrorBoundary site={services.site}>
          {/* Without transitions, each key press sees the page and the panel that the previous one left. */}
          <BrowserRouter useTransitions={false}>
            <WithManualList />
          </BrowserRouter>
        </ErrorBoundary>
      </QueryClientProvider>
    </ServicesContext>
  );
}

/** An address can only be read once the site's manuals are known. */
function WithManualList(): ReactNode {
  const { library } = useServices();
  const { data: list } = useQuery({ ...library.listQuery, throwOnError: (_, { state }) => !state.data });
  if (!list) return <FirstLoad />;
  return (
    <ManualListContext value={list}>
      <NoticeProvider>
        <SearchMemoryProvider>
          <Layout />
        </SearchMemoryProvider>
      </NoticeProvider>
    </ManualListContext>
  );
}
