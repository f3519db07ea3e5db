import { Fragment, type ReactNode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { formatInfoUri } from '../../address/info-uri.ts';
import { type WebHomes, webHomeOf } from '../../address/web-home.ts';
import type { Target } from '../../format/names.ts';
import type { InfoNode } from '../../format/node-table.ts';
import { finishNode } from '../../library/finish.ts';
import { dataUrlOf, type PageImage } from '../../library/page-image.ts';
import type { Destination } from '../../render/options.ts';
import { FooterText } from '../../render/site-frame.tsx';
import { readAppFile } from '../app-files.ts';
import type { BrandedApp } from '../site/branding.ts';
import { mediaTypeOfFile } from '../site/media-types.ts';
import { Notice, NOTICE_TITLE } from '../site/notice-page.tsx';
import { allowedStyles, escapeHtml, policyHash } from '../site/shell.ts';
import { contentsIds, ContentsTree } from './contents.tsx';
import { Fragments } from './fragments.ts';
import { NodeBody } from './node-body.tsx';
import { showProgress } from './progress.ts';
import ownStyles from './single-file.css?inline';
import { imagesOf, type SiteManual } from './site-manual.ts';
import type { Tally } from './tally.ts';

/** Marks the file as generated, so that a later build may replace it. */
export const SINGLE_FILE_START = '<!doctype html><!-- Written by infolio build --single-file -->';
const NOTICE_ID = 'copying.notice';

/** A whole manual with its contents, styles and images, and without scripts. Its ids are texi2any's. */
export async function singleFile(
  given: SiteManual,
  app: BrandedApp,
  homes: WebHomes,
  tally: Tally,
): Promise<string> {
  const siteManual = { ...given, images: inlinedImages(given) };
  const { manual, hosted, input } = siteManual;
  const fragments = new Fragments(manual);
  const namespaceOf = (node: InfoNode): string => `${node.index + 1}.`;
  // If two nodes share a name, the first gets the id.
  const idOf = (node: InfoNode): string =>
    manual.nodeOf(node.name) === node ? fragments.ofName(node.name) : `node.${node.index + 1}`;
  const linkTo = (target: Target): Destination => {
    const { manual: name = manual.name } = target;
    const node = name === manual.name ? manual.nodeOf(target.node) : undefined;
    if (node) return { href: `#${fragments.ofTarget(target, node, namespaceOf(node)) ?? idOf(node)}` };
    return {
      href: webHomeOf(name, target.node, homes) ?? formatInfoUri({ ...target, manual: name }),
      isExternal: true,
    };
  };

  const sections: ReactNode[] = [];
  for (const node of manual.nodes) {
    const finished = await finishNode(manual, node);
    tally.add(siteManual, node, finished.tree);
    const namespace = namespaceOf(node);
    const headingLevel =
      node === manual.top ? 1 : Math.min(6, Math.max(2, manual.outline.ancestorsOf(node).length + 1));
    const ids = fragments.inNode(node, finished, namespace);
    const options = { linkTo, ids, namespace, headingLevel, images: imagesOf(siteManual, finished.tree) };
    sections[node.index] = (
      <section id={idOf(node)} className={headingLevel === 2 ? 'starts-chapter' : undefined}>
        <NodeBody siteManual={siteManual} finished={finished} options={options} />
      </section>
    );
    await showProgress(siteManual, node);
  }

  const { logo, footer } = app.branding;
  const body = renderToStaticMarkup(
    <div className="layout alone">
      <nav id="SEC_Contents" className="sidebar contents" aria-label="Contents">
        <a href={`#${idOf(manual.top)}`}>{hosted.title}</a>
        <ContentsTree
          manual={manual}
          hrefOf={(node) => `#${idOf(node)}`}
          ids={contentsIds(manual, fragments)}
        />
        {hosted.hasNotice && (
          <a href={`#${NOTICE_ID}`} rel="license" lang="en">
            {NOTICE_TITLE}
          </a>
        )}
      </nav>
      <div className="page">
        {logo && <img className="logo" src={brandingUrl(app, logo)} alt="" />}
        <main className="content">
          {Array.from(manual.outline.walk(), ({ node }) => (
            <Fragment key={node.index}>{sections[node.index]}</Fragment>
          ))}
          {hosted.hasNotice && (
            <section id={NOTICE_ID} className="starts-chapter">
              <h2 lang="en">{NOTICE_TITLE}</h2>
              <Notice manual={manual} linkTo={linkTo} />
            </section>
          )}
        </main>
        {footer && (
          <footer className="footer">
            <FooterText text={footer} />
          </footer>
        )}
      </div>
    </div>,
  );

  const styles = stylesOf(app);
  const policy = `default-src 'none'; img-src data:; font-src data:; style-src ${policyHash(styles)}${allowedStyles(body)}; base-uri 'none'`;
  const description = input.texinfo?.description;
  return [
    `${SINGLE_FILE_START}<html lang="${escapeHtml(hosted.language ?? manual.language ?? 'en')}"><head><meta charset="utf-8">`,
    `<meta http-equiv="Content-Security-Policy" content="${policy}">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1"><meta name="color-scheme" content="light dark">',
    `<title>${escapeHtml(hosted.title)}</title>`,
    description ? `<meta name="description" content="${escapeHtml(description)}">` : '',
    app.icon ? `<link rel="icon" href="${brandingUrl(app, app.icon)}">` : '',
    `<style>${styles}</style></head><body>${body}</body></html>\n`,
  ].join('\n');
}

function inlinedImages({ images, lookups }: SiteManual): Map<string, PageImage> {
  return new Map(
    [...images].map(([src, image]) => [src, { ...image, url: dataUrlOf(lookups.get(src)!.image!) }]),
  );
}

function brandingUrl({ files }: BrandedApp, path: string): string {
  return `data:${mediaTypeOfFile(path)};base64,${Buffer.from(files.get(path)!).toString('base64')}`;
}

/** The style sheets that the app's page links to. The site's own come last, as they do there. */
function stylesOf({ template, files }: BrandedApp): string {
  const paths = Array.from(
    template.matchAll(/<link rel="stylesheet" href="\.\/([^"]*)"/g),
    ([, path]) => path,
  );
  const sheets = [
    ...paths.filter((path) => !files.has(path)).map(readAppFile),
    ownStyles,
    ...paths.flatMap((path) => files.get(path) ?? []),
  ];
  const text = sheets
    .map((sheet) =>
      Buffer.from(sheet)
        .toString()
        .replace(/^\ufeff/, ''),
    )
    .join('\n');
  // Browsers normalise newlines before they check the CSP hash, and the text must not close its `<style>`.
  return text.replace(/\r\n?/g, '\n').replace(/<\/(?=style)/gi, '<\\/');
}
