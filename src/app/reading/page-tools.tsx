import type { ReactNode } from 'react';
import { formatInfoUri, TOP, WHOLE_MANUAL } from '../../address/info-uri.ts';
import type { Address } from '../../address/site-address.ts';
import type { PageOf } from '../../library/page.ts';
import { useCopy } from '../../render/use-copy.ts';
import { Icon, type IconName } from '../shared/icon.tsx';
import { useNotify } from '../shared/notices.tsx';
import { useManualList, useServices } from '../shared/services.ts';
import { useSettings } from '../shared/use-settings.ts';
import { useVisit, type Visit } from '../shared/visit.ts';

interface Props {
  page: PageOf<'node'>;
  /** The tools of other features. */
  before: ReactNode;
  after: ReactNode;
}

export function PageTools({ page, before, after }: Props): ReactNode {
  const { site } = useServices();
  const visit = useVisit();
  const listed = useManualList().find(page.manual.ref);
  const notify = useNotify();
  const [{ isOriginal }, changeSettings] = useSettings();
  const { manual, node, navigation } = page;
  const here = addressOf(page, visit);
  const isOnePage = visit.page.type === 'chapter';
  const chapter = navigation.hasChildren ? navigation.before && node : navigation.trail.slice(1).at(-1)?.node;

  const link = (): string => {
    if (manual.ref.via === 'uri' && listed?.imported)
      notify({
        text: 'This manual is only in your browser, so others will need its file to follow the link.',
      });
    return new URL(site.hrefOf(here), site.root).href;
  };
  const uri = (): string =>
    formatInfoUri({ manual: manual.name, node: here.node, line: here.at ? page.line : here.line });
  return (
    <aside className="page-tools" aria-label="Page tools">
      {before}
      <CopyButton icon="link" label="Copy link" text={link} />
      <CopyButton icon="copy" label="Copy info: URI" text={uri} />
      <button
        type="button"
        role="switch"
        aria-checked={isOriginal}
        onClick={() => changeSettings({ isOriginal: !isOriginal })}
      >
        <Icon name="switch" />
        Original text
      </button>
      {isOnePage && (
        <a href={site.hrefOf(here)} data-leaves-view>
          <Icon name="page" />
          This node alone
        </a>
      )}
      {!isOnePage && chapter && (
        <a
          href={site.hrefOf({
            ...manual.ref,
            node: chapter,
            chapter: true,
            to: chapter === node ? undefined : node,
          })}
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
      {after}
    </aside>
  );
}

/** The node in view, with the anchor, line or entry that the reader came for. */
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

function CopyButton({ icon, label, text }: { icon: IconName; label: string; text: () => string }): ReactNode {
  const [outcome, copy] = useCopy();
  return (
    <button type="button" aria-live="polite" onClick={() => copy(text())}>
      <Icon name={icon} />
      {outcome ?? label}
    </button>
  );
}
