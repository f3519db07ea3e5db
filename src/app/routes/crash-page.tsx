import { type ReactNode, useLayoutEffect } from 'react';
import { useRouteError } from 'react-router';
import { DIRECTORY_ADDRESS } from '../../address/site-address.ts';
import { messageOf } from '../../format/errors.ts';
import { useServices } from '../shared/services.ts';
import { keepStaticPage } from './static-page.ts';

/** For a fault in the app itself. Its link loads a new page, since nothing else may be working. */
export function CrashPage(): ReactNode {
  const { site } = useServices();
  const error = useRouteError();
  useLayoutEffect(keepStaticPage, []);
  return (
    <div className="page">
      <main className="content failure">
        <h1>Something went wrong</h1>
        <p>{messageOf(error)}</p>
        <p className="actions">
          <button type="button" className="button" onClick={() => location.reload()}>
            Reload
          </button>
          <a className="button" href={site.hrefOf(DIRECTORY_ADDRESS)}>
            All manuals
          </a>
        </p>
      </main>
    </div>
  );
}
