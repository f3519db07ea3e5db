import type { ReactNode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { TOP } from '../../address/info-uri.ts';
import { formatAddress } from '../../address/site-address.ts';
import type { Manual } from '../../document/manual.ts';
import { typeset } from '../../document/typeset.ts';
import { type Catalog, type HostedManual, NOTICE_FILE, pageOf } from '../../library/hosted/catalog.ts';
import { documentTitle, Header } from '../../render/frame.tsx';
import { NodeContent } from '../../render/node-content.tsx';
import type { Destination, RenderOptions } from '../../render/options.ts';
import { copyingNoticeOf } from '../copying-notice.ts';
import { fillShell, withoutApp } from './shell.ts';

export const NOTICE_TITLE = 'Copying notice';

const ROOT = '../';

export function Notice({ manual, linkTo }: { manual: Manual; linkTo: RenderOptions['linkTo'] }): ReactNode {
  // A node's first line is its header.
  const source = { ...manual.sourceOf(manual.top), text: `\n\n${copyingNoticeOf(manual)}`, anchors: [] };
  const options = { linkTo, images: new Map(), namespace: 'notice.', headingLevel: 2 };
  return <NodeContent tree={typeset(source, manual)} options={options} />;
}

/** A plain page without the app, the same under `serve` and `build`. */
export function noticePage(template: string, catalog: Catalog, hosted: HostedManual, manual: Manual): string {
  const linkTo: RenderOptions['linkTo'] = ({ manual: name = hosted.name, node }): Destination => ({
    href: `${ROOT}index.html${formatAddress({ via: 'uri', manual: name, node })}`,
  });
  const top = `${ROOT}${pageOf(hosted, TOP) ?? formatAddress({ via: 'path', manual: hosted.name, node: TOP })}index.html`;
  const language = hosted.language ?? manual.language;
  const body = (
    <div lang="en">
      <Header
        home={`${ROOT}index.html`}
        manual={{ title: hosted.title, href: top }}
        context={{ catalog, root: ROOT }}
      />
      <div className="page">
        <main className="content">
          <h1>{NOTICE_TITLE}</h1>
          <div lang={language}>
            <Notice manual={manual} linkTo={linkTo} />
          </div>
        </main>
      </div>
    </div>
  );
  return fillShell(withoutApp(template), {
    root: ROOT,
    file: NOTICE_FILE,
    title: documentTitle(NOTICE_TITLE, hosted.title),
    language,
    body: renderToStaticMarkup(body),
  });
}
