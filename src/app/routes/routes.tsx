import type { ReactNode } from 'react';
import { createBrowserRouter, type DataRouter, RouterProvider } from 'react-router';
import { ContentsProvider } from '../contents/contents-provider.tsx';
import { SearchMemoryProvider } from '../shared/search-memory.tsx';
import { NoticeProvider } from '../shared/notices.tsx';
import { type Services, ServicesContext } from '../shared/services.ts';
import { CrashPage } from './crash-page.tsx';
import { FirstLoad, Layout } from './layout.tsx';
import { loadPage } from './load-page.ts';
import { ManualRoute } from './manual-route.tsx';

export function createRouter(services: Services): DataRouter {
  return createBrowserRouter(
    [
      {
        path: '/',
        loader: (args) => loadPage(services, args),
        // The page depends on all of the address, and not only on this route's part of it.
        shouldRevalidate: ({ currentUrl, nextUrl, defaultShouldRevalidate }) =>
          defaultShouldRevalidate || currentUrl.pathname !== nextUrl.pathname,
        Component: Layout,
        HydrateFallback: FirstLoad,
        ErrorBoundary: CrashPage,
        children: [
          { index: true, lazy: async () => ({ Component: (await import('./home-route.tsx')).HomeRoute }) },
          { path: '*', Component: ManualRoute },
        ],
      },
    ],
    { basename: services.site.root.pathname },
  );
}

export function App({ router, services }: { router: DataRouter; services: Services }): ReactNode {
  return (
    <ServicesContext value={services}>
      <NoticeProvider>
        <SearchMemoryProvider>
          <ContentsProvider>
            {/* Without transitions, a key always meets the page and the panel that the key before it left. */}
            <RouterProvider router={router} useTransitions={false} />
          </ContentsProvider>
        </SearchMemoryProvider>
      </NoticeProvider>
    </ServicesContext>
  );
}
