import type { ReactNode } from 'react';
import { formatInfoUri, TOP, WHOLE_MANUAL } from '../../address/info-uri.ts';
import type { Address } from '../../address/site-address.ts';
import type { PageOf } from '../../library/page.ts';
import { copyText, useCopy } from '../../render/use-copy.ts';
import { Icon } from '../shared/icon.tsx';
import { useNotify } from '../shared/notices.tsx';
import { useServices } from '../shared/services.ts';
import { useSettings } from '../shared/use-settings.ts';
import { useVisit, type Visit } from '../shared/visit.ts';

export function CopyLinkButton({ page }: { page: PageOf<'node'> }): ReactNode {
  const { site, library } = useServices();
  const visit = useVisit();
  const notify = useNotify();
  const [outcome, copy] = useCopy();
  const copyLink = (): void => {
    const { ref } = page.manual;
    if (ref.via === 'uri' && library.list()?.find(ref)?.imported)
      notify({
        text: 'This manual is only in your browser, so others will need its file to follow the link.',
      });
    copy(new URL(site.hrefOf(addressOf(page, visit)), site.root).href);
  };
  return (
    <button type="button" aria-live="polite" onClick={copyLink}>
      <Icon name="link" />
      {outcome ?? 'Copy link'}
    </button>
  );
}

/** The other ways to see the node, and its `info:` URI. */
export function MoreTools({ page }: { page: PageOf<'node'> }): ReactNode {
  const { site } = useServices();
  const visit = useVisit();
  const notify = useNotify();
  const [{ isOriginal }, changeSettings] = useSettings();
  const { manual, node, navigation } = page;
  const here = addressOf(page, visit);
  const isOnePage = visit.page.type === 'chapter';
  const chapter = navigation.hasChildren ? navigation.before && node : navigation.trail.slice(1).at(-1)?.node;
  const copyUri = async (): Promise<void> => {
    const uri = formatInfoUri({
      manual: manual.name,
      node: here.node,
      line: here.at ? page.line : here.line,
    });
    notify({ text: (await copyText(uri)) ? `Copied ${uri}` : `${uri} could not be copied.` });
  };
  return (
    <>
      {isOnePage && (
        <a href={site.hrefOf(here)} data-view="node">
          <Icon name="page" />
          This node alone
        </a>
      )}
      {!isOnePage && chapter && (
        <a
          href={site.hrefOf({
            ...here,
            holder: chapter,
            node: chapter,
            chapter: true,
            to: chapter === node ? undefined : node,
          })}
          data-view="chapter"
        >
          <Icon name="page" />
          Chapter on one page
        </a>
      )}
      {visit.address.node !== WHOLE_MANUAL && (
        <a href={site.hrefOf({ ...manual.ref, node: WHOLE_MANUAL, to: node === TOP ? undefined : node })}>
          <Icon name="book" />
          Whole manual
        </a>
      )}
      <button
        type="button"
        role="switch"
        aria-checked={isOriginal}
        onClick={() => changeSettings({ isOriginal: !isOriginal })}
      >
        <Icon name="switch" />
        Original text
      </button>
      <button type="button" onClick={() => void copyUri()}>
        <Icon name="copy" />
        Copy info: URI
      </button>
    </>
  );
}

/** The address of the node in view, with the anchor, line or entry that the visit targets. */
function addressOf(page: PageOf<'node'>, { address, page: shown }: Visit): Address {
  const node = { ...page.manual.ref, node: page.node, holder: page.node };
  if (page !== (shown.type === 'chapter' ? shown.opening : shown)) return node;
  return {
    ...node,
    node: page.anchor ?? page.node,
    line: address.line,
    at: page.lostName ? undefined : address.at,
  };
}
