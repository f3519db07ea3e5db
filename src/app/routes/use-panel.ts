import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { createPath, useLocation, useNavigate } from 'react-router';
import { isPanelOpen, type Panel, type ShowPanel } from '../shared/panel.ts';
import { HAS_SIDEBAR, useMedia } from '../shared/use-media.ts';
import type { Visit, VisitState } from '../shared/visit.ts';

/** The open panel. Navigating closes it, or opens the search if the new URL has one. */
export function usePanel(
  { id, address: { search } }: Visit,
  isLeaving: boolean,
): [Panel | undefined, ShowPanel] {
  const inAddress = search && ({ type: 'search', ...search, isInAddress: true } as const);
  const [panel, setPanel] = useState<Panel | undefined>(inAddress);
  const [owner, setOwner] = useState(id);
  if (owner !== id) {
    setOwner(id);
    setPanel(panel?.type === 'none' ? undefined : inAddress);
  }

  // On a narrow screen a panel looks like a page, so it gets an entry in the history, and Back closes it.
  const entry = useLocation();
  const navigate = useNavigate();
  const isNarrow = !useMedia(HAS_SIDEBAR);
  const isOpen = isPanelOpen(panel);
  const hasEntry = (entry.state as VisitState | null)?.isPanel === true;
  const hadEntry = useRef(false);
  const followHistory = useEffectEvent(() => {
    if (isOpen && hadEntry.current && !hasEntry) setPanel(undefined);
    else if (isOpen && isNarrow && !hasEntry && !('isInAddress' in panel))
      void navigate(createPath(entry), { state: { id, isPanel: true } satisfies VisitState });
    else if (!isOpen && hasEntry && !isLeaving) void navigate(-1);
    hadEntry.current = hasEntry && isOpen;
  });
  useEffect(() => {
    // Waits a task, since a choice first closes the panel and then replaces its history entry.
    const timer = setTimeout(() => followHistory());
    return () => clearTimeout(timer);
  }, [isOpen, hasEntry, isLeaving]);
  return [panel, setPanel];
}
