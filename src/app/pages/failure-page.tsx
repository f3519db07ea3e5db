import type { ReactNode } from 'react';
import { TOP } from '../../address/info-uri.ts';
import { type Address, DIRECTORY_ADDRESS } from '../../address/site-address.ts';
import type { Failure } from '../../library/page.ts';
import { OpenControls } from '../opening/open-controls.tsx';
import { hrefOf } from '../site.ts';
import { useStore } from '../store.ts';
import { shelfStore } from '../worker/client.ts';
import { RetryButton } from './retry-button.tsx';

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

export function FailurePage({ failure, address }: { failure: Failure; address: Address }): ReactNode {
  const { code, message, manual, nearNames = [] } = failure;
  const webHome = useStore(shelfStore)?.webHomeOf(address.manual, address.node);
  return (
    <div className="page">
      <main id="content" className="content failure">
        <h1>{titleOfFailure(failure)}</h1>
        <p>
          {code === 'no-node' && manual
            ? `The manual “${manual.name}” has no node “${address.node}”.`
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
                  <a href={hrefOf({ ...manual!.ref, node })}>{node}</a>{' '}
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
              href={hrefOf({
                ...manual.ref,
                node: TOP,
                search: { query: address.node, kind: 'all', everywhere: false },
              })}
            >
              Search for it
            </a>
          )}
          {manual && (
            <a className="button" href={hrefOf({ ...manual.ref, node: TOP })}>
              Top of the manual
            </a>
          )}
          <a className="button" href={hrefOf(DIRECTORY_ADDRESS)}>
            All manuals
          </a>
        </p>
        {code !== 'no-node' && code !== 'crash' && (
          <>
            <h2>If you have the file</h2>
            <OpenControls />
          </>
        )}
      </main>
    </div>
  );
}
