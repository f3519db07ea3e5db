import { type CSSProperties, type ReactNode, useEffect, useState } from 'react';
import { WHOLE_MANUAL } from '../../address/info-uri.ts';
import { manualKey } from '../../address/site-address.ts';
import { excerpt } from '../../document/excerpt.ts';
import type { Page } from '../../library/page.ts';
import { NodeContent } from '../../render/node-content.tsx';
import { linkerFor } from '../navigation/destinations.ts';
import { outcomeAt } from '../navigation/shown.ts';
import { addressOf, addressOfLink } from '../site.ts';

interface Previewed {
  link: HTMLAnchorElement;
  page: Page;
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
  useEffect(() => {
    previewed?.link.setAttribute('aria-describedby', 'preview');
    return () => previewed?.link.removeAttribute('aria-describedby');
  }, [previewed]);
  if (!previewed) return null;

  const { link, page, line } = previewed;
  const blocks = excerpt(page.tree.blocks, line);
  const hasOwnTitle = link.role === 'doc-noteref' || blocks[0]?.type === 'heading';
  const options = {
    linkTo: linkerFor(page.manual.ref),
    images: page.images,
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
  const [previewed, setPreviewed] = useState<Previewed>();
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let wanted: HTMLAnchorElement | undefined;
    const want = (link: HTMLAnchorElement | undefined, delay: number): void => {
      clearTimeout(timer);
      wanted = link;
      const show = (loaded?: Previewed): void => void (wanted === link && setPreviewed(loaded));
      timer = setTimeout(() => (link ? void load(link).then(show, () => show()) : show()), delay);
    };
    const onEnter = (event: Event): void => {
      const target = event.target as Element;
      if (target.closest('#preview')) return clearTimeout(timer);
      const link =
        target.closest<HTMLAnchorElement>(
          '#app main:not(.failure, .directory) a[href]:not(nav a, .permalink, [role="doc-backlink"])',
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
  }, []);
  return previewed;
}

async function load(link: HTMLAnchorElement): Promise<Previewed | undefined> {
  const address = addressOfLink(link);
  if (!address || address.node === WHOLE_MANUAL) return undefined;
  // Another host is only ever asked after a click.
  if (address.via === 'url' && manualKey(address) !== manualKey(addressOf(location))) return undefined;
  const outcome = await outcomeAt(address, { isOriginal: false });
  return outcome.type === 'page'
    ? { link, page: outcome.page, line: address.line ?? outcome.page.line }
    : undefined;
}
