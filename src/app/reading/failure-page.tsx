import type { ReactNode } from 'react';
import { TOP } from '../../address/info-uri.ts';
import { DIRECTORY_ADDRESS } from '../../address/site-address.ts';
import type { PageOf } from '../../library/page.ts';
import { useManualList, useServices } from '../shared/services.ts';
import { useVisit } from '../shared/visit.ts';
import { RetryButton } from './retry-button.tsx';

type Failure = PageOf<'failure'>;

const TITLES: Partial<Record<Failure['code'], string>> = {
  'no-node': 'Node not found',
  'no-manual': 'Manual not found',
  'no-file': 'File not found',
  'missing-subfile': 'Part of this manual is missing',
  unreadable: 'The download failed',
  'too-large': 'This manual is too large',
  crash: 'Something went wrong',
};

export function titleOfFailure({ code }: Failure): string {
  return TITLES[code] ?? 'This manual cannot be read';
}

export function FailurePage({ page, openControls }: { page: Failure; openControls: ReactNode }): ReactNode {
  const { site } = useServices();
  const { address } = useVisit();
  const { code, message, manual, nearNames = [] } = page;
  const webHome = useManualList().webHomeOf(address.manual, address.node);
  return (
    <main className="content failure">
      <h1>{titleOfFailure(page)}</h1>
      <p>
        {code === 'no-node' && manual
          ? `The manual “${manual.name}” has no node “${address.to ?? address.node}”.`
          : message.replace(/\.?$/, '.')}
      </p>
      {code === 'unreadable' && address.via === 'url' && (
        <p>
          The host may be out of reach, or may not let other sites read its files. You can also download the
          manual and open the file here.
        </p>
      )}
      {nearNames.length > 0 && (
        <>
          <h2>Did you mean</h2>
          <ul>
            {nearNames.map(({ node, title }, index) => (
              <li key={index}>
                <a href={site.hrefOf({ ...manual!.ref, node })}>{node}</a>{' '}
                {title !== node && <span className="description">{title}</span>}
              </li>
            ))}
          </ul>
        </>
      )}
      <p className="actions">
        {code !== 'no-node' && code !== 'no-manual' && <RetryButton manual={address} />}
        {code === 'no-manual' && webHome && (
          <a className="button" href={webHome} rel="external noreferrer">
            Read it on {new URL(webHome).host}
          </a>
        )}
        {code === 'no-node' && manual && (
          <a
            className="button"
            href={site.hrefOf({
              ...manual.ref,
              node: TOP,
              search: { query: address.node, kind: 'all', everywhere: false },
            })}
          >
            Search for it
          </a>
        )}
        {manual && (
          <a className="button" href={site.hrefOf({ ...manual.ref, node: TOP })}>
            Top of the manual
          </a>
        )}
        <a className="button" href={site.hrefOf(DIRECTORY_ADDRESS)}>
          All manuals
        </a>
      </p>
      {code !== 'no-node' && code !== 'crash' && (
        <>
          <h2>If you have the file</h2>
          {openControls}
        </>
      )}
    </main>
  );
}
