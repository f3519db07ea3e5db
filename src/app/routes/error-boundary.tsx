import { Component, type ReactNode } from 'react';
import { DIRECTORY_ADDRESS } from '../../address/site-address.ts';
import { messageOf } from '../../format/errors.ts';
import type { Site } from '../shared/site.ts';
import { keepStaticPage, staticPage } from '../shared/static-page.ts';

interface State {
  message?: string;
}

/** For a fault in the app itself. Its link loads a new page, since nothing else may be working. */
export class ErrorBoundary extends Component<{ site: Site; children: ReactNode }, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { message: messageOf(error) };
  }

  override componentDidCatch(): void {
    keepStaticPage();
  }

  override render(): ReactNode {
    const { message } = this.state;
    if (message === undefined) return this.props.children;
    if (staticPage()) return null;
    return (
      <div className="page">
        <main className="content failure">
          <h1>Something went wrong</h1>
          <p>{message}</p>
          <p className="actions">
            <button type="button" className="button" onClick={() => location.reload()}>
              Reload
            </button>
            <a className="button" href={this.props.site.hrefOf(DIRECTORY_ADDRESS)}>
              All manuals
            </a>
          </p>
        </main>
      </div>
    );
  }
}
