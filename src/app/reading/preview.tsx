import { type CSSProperties, type ReactNode, useEffect, useState } from 'react';
import { WHOLE_MANUAL } from '../../address/info-uri.ts';
import { manualKey } from '../../address/site-address.ts';
import { excerpt } from '../../document/excerpt.ts';
import type { PageOf } from '../../library/page.ts';
import { NodeContent } from '../../render/node-content.tsx';
import { type Services, useServices } from '../shared/services.ts';
import { useLinks } from '../shared/use-links.ts';

interface Previewed {
  link: HTMLAnchorElement;
  page: PageOf<'node'>;
  line?: number;
}

const SHOW_AFTER_MS = 350;
/** Time to move the pointer onto the preview. */
const HIDE_AFTER_MS = 200;
const WIDTH = 460;
const GAP = 8;

/** Shows where a cross reference or footnote leads, while it has the pointer or the focus. */
export function Preview(): ReactNode {
  const previewed = usePreviewed();
  return previewed && <PreviewBox {...previewed} />;
}

function PreviewBox({ link, page, line }: Previewed): ReactNode {
  useEffect(() => {
    link.setAttribute('aria-describedby', 'preview');
    return () => link.removeAttribute('aria-describedby');
  }, [link]);
  const blocks = excerpt(page.tree.blocks, line);
  const hasOwnTitle = link.getAttribute('role') === 'doc-noteref' || blocks[0]?.type === 'heading';
  const options = {
    linkTo: useLinks(page),
    images: page.images,
    colours: page.colours,
    namespace: 'preview.',
    headingLevel: 2,
  };
  return (
    <aside aria-label="Preview">
      <div
        id="preview"
        className="preview"
        role="tooltip"
        lang={page.manual.language}
        style={placeBeside(link)}
      >
        {!hasOwnTitle && <p className="preview-title">{page.title}</p>}
        <div className="content" inert>
          <NodeContent tree={{ blocks }} options={options} />
        </div>
      </div>
    </aside>
  );
}

function placeBeside(link: HTMLElement): CSSProperties {
  const { left, top, bottom } = link.getBoundingClientRect();
  const width = Math.min(WIDTH, document.documentElement.clientWidth - 2 * GAP);
  const side = bottom < innerHeight * 0.55 ? { top: bottom + GAP } : { bottom: innerHeight - top + GAP };
  return {
    ...side,
    width,
    left: Math.max(GAP, Math.min(left - 2 * GAP, document.documentElement.clientWidth - width - GAP)),
  };
}

function usePreviewed(): Previewed | undefined {
  const services = useServices();
  const [previewed, setPreviewed] = useState<Previewed>();
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let wanted: HTMLAnchorElement | undefined;
    const want = (link: HTMLAnchorElement | undefined, delay: number): void => {
      clearTimeout(timer);
      wanted = link;
      const show = (loaded?: Previewed): void => void (wanted === link && setPreviewed(loaded));
      timer = setTimeout(() => (link ? void load(link, services).then(show, () => show()) : show()), delay);
    };
    const onEnter = (event: Event): void => {
      const target = event.target as Element;
      if (target.closest('#preview')) return clearTimeout(timer);
      const link =
        target.closest<HTMLAnchorElement>(
          'div#app main:not(.failure, .directory) a[href]:not(nav a, .permalink, [role="doc-backlink"])',
        ) ?? undefined;
      if ((event as PointerEvent).pointerType !== 'touch') want(link, link ? SHOW_AFTER_MS : HIDE_AFTER_MS);
    };
    const hide = (): void => setPreviewed(undefined);
    const stop = new AbortController();
    const options = { signal: stop.signal };
    document.addEventListener('pointerover', onEnter, options);
    document.addEventListener('focusin', onEnter, options);
    document.addEventListener('keydown', ({ key }) => key === 'Escape' && want(undefined, 0), options);
    document.addEventListener('scroll', hide, options);
    return () => {
      stop.abort();
      clearTimeout(timer);
    };
  }, [services]);
  return previewed;
}

async function load(link: HTMLAnchorElement, { site, library }: Services): Promise<Previewed | undefined> {
  const address = site.addressOfLink(link);
  if (!address || address.node === WHOLE_MANUAL) return undefined;
  // A hover must not send a request to another host.
  if (address.via === 'url' && manualKey(address) !== manualKey(site.addressOf(location))) return undefined;
  const page = await library.pageAt(address, false);
  return page.type === 'node' ? { link, page, line: address.line ?? page.line } : undefined;
}
