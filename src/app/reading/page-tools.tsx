import type { ReactNode } from 'react';
import { formatInfoUri, WHOLE_MANUAL } from '../../address/info-uri.ts';
import type { PageOf } from '../../library/page.ts';
import { useCopy } from '../../render/use-copy.ts';
import { Icon, type IconName } from '../shared/icon.tsx';
import { useServices } from '../shared/services.ts';
import { useSettings } from '../shared/use-settings.ts';
import { useVisit } from '../shared/visit.ts';

interface Props {
  page: PageOf<'node'>;
  /** The tools of other features. */
  before: ReactNode;
  after: ReactNode;
}

export function PageTools({ page, before, after }: Props): ReactNode {
  const { site } = useServices();
  const { address } = useVisit();
  const [{ isOriginal }, changeSettings] = useSettings();
  const { manual, node, navigation } = page;
  // An anchor's name leads to its line; a node's is given as the manual spells it.
  const here = { node: page.line ? address.node : node, line: address.line };
  return (
    <aside className="page-tools" aria-label="Page tools">
      {before}
      <CopyButton
        icon="link"
        label="Copy link"
        text={() => new URL(site.hrefOf({ ...manual.ref, ...here }), location.href).href}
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
        <a href={site.hrefOf({ ...manual.ref, node, chapter: true })}>
          <Icon name="page" />
          Chapter on one page
        </a>
      )}
      <a href={site.hrefOf({ ...manual.ref, node: WHOLE_MANUAL })}>
        <Icon name="book" />
        Whole manual
      </a>
      {after}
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
