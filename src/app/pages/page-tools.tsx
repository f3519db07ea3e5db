import type { ReactNode } from 'react';
import { formatInfoUri, WHOLE_MANUAL } from '../../address/info-uri.ts';
import type { Address } from '../../address/site-address.ts';
import type { Page } from '../../library/page.ts';
import { useCopy } from '../../render/use-copy.ts';
import { useExtras } from '../extras-loader.ts';
import { Icon, type IconName } from '../icon.tsx';
import { notify } from '../notices.tsx';
import { hrefOf } from '../site.ts';
import { bookmarks, isSamePlace, placeOf, toggleBookmark } from '../storage/places.ts';
import { changeSettings, settings } from '../storage/settings.ts';
import { useStore } from '../store.ts';

export function PageTools({ page, address }: { page: Page; address: Address }): ReactNode {
  const { manual, node, navigation } = page;
  const place = placeOf(page);
  const isBookmarked = useStore(bookmarks).some((other) => isSamePlace(other, place));
  const { isOriginal } = useStore(settings);
  const extras = useExtras();
  // An anchor's name leads to its line; a node's is given as the manual spells it.
  const here = { node: page.line ? address.node : node, line: address.line };
  const bookmark = (): void => {
    if (!toggleBookmark(place))
      notify('The bookmark was not kept: the browser’s storage is full or forbidden.');
  };
  return (
    <aside className="page-tools" aria-label="Page tools">
      <button type="button" aria-pressed={isBookmarked} onClick={bookmark}>
        <Icon name="bookmark" />
        Bookmark
      </button>
      <CopyButton
        icon="link"
        label="Copy link"
        text={() => new URL(hrefOf({ ...manual.ref, ...here }), location.href).href}
      />
      <CopyButton
        icon="copy"
        label="Copy info: URI"
        text={() => formatInfoUri({ manual: manual.name, ...here })}
      />
      <button
        type="button"
        role="switch"
        aria-checked={isOriginal}
        onClick={() => changeSettings({ isOriginal: !isOriginal })}
      >
        <Icon name="switch" />
        Original text
      </button>
      {navigation.hasChildren && navigation.before && (
        <a href={hrefOf({ ...manual.ref, node, chapter: true })}>
          <Icon name="page" />
          Chapter on one page
        </a>
      )}
      <a href={hrefOf({ ...manual.ref, node: WHOLE_MANUAL })}>
        <Icon name="book" />
        Whole manual
      </a>
      {extras && manual.ref.via === 'path' && <extras.OfflineButton name={manual.name} />}
    </aside>
  );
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
