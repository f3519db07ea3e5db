import { type KeyboardEvent, type MouseEvent, type ReactNode, useEffect, useState } from 'react';
import type { Address } from '../../address/site-address.ts';
import { Icon } from './icon.tsx';
import { useServices } from './services.ts';
import { isPlainClick } from './use-links.ts';

export interface Choice {
  /** An address here, or a URL on the web. */
  destination: Address | string;
  label: ReactNode;
  detail?: string;
  excerpt?: ReactNode;
}

export interface ChoiceGroup {
  title: string;
  choices: Choice[];
}

interface Options {
  label: string;
  query: string;
  onQuery: (query: string) => void;
  groups: ChoiceGroup[];
  /** The groups are not yet those of this query, so Enter has to wait. */
  isPending?: boolean;
  /** Enter was pressed before the field was there. */
  isEntered?: boolean;
  onChoose: (choice: Choice, group: ChoiceGroup) => void;
}

const PAGE_STEP = 8;

/** A text field and the list that it filters, as the ARIA combobox pattern has them. */
export function useChoices({
  label,
  query,
  onQuery,
  groups,
  isPending,
  isEntered = false,
  onChoose,
}: Options): { field: ReactNode; list: ReactNode } {
  const { site } = useServices();
  const [position, setPosition] = useState(0);
  const [wantsFirst, setWantsFirst] = useState(isEntered);
  const all = groups.flatMap((group) => group.choices.map((choice) => ({ choice, group })));
  const active = Math.min(position, all.length - 1);
  const [first] = all;

  useEffect(() => {
    if (wantsFirst && !isPending && first) onChoose(first.choice, first.group);
  });
  useEffect(() => {
    document.getElementById(`choice-${active}`)?.scrollIntoView({ block: 'nearest' });
  }, [active]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: PAGE_STEP, PageUp: -PAGE_STEP }[event.key];
    if (event.nativeEvent.isComposing || (!step && event.key !== 'Enter')) return;
    event.preventDefault();
    if (step)
      setPosition(
        Math.abs(step) === 1 ? (active + step + all.length) % (all.length || 1) : Math.max(0, active + step),
      );
    else if (isPending) setWantsFirst(true);
    else if (first) onChoose(all[active].choice, all[active].group);
  };
  const change = (text: string): void => {
    setPosition(0);
    setWantsFirst(false);
    onQuery(text);
  };

  const field = (
    <>
      <Icon name="search" />
      <input
        role="combobox"
        aria-label={label}
        aria-autocomplete="list"
        aria-expanded={all.length > 0}
        aria-controls={all.length > 0 ? 'choices' : undefined}
        aria-activedescendant={all.length > 0 ? `choice-${active}` : undefined}
        placeholder={label}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        enterKeyHint="go"
        value={query}
        onChange={(event) => change(event.target.value)}
        onKeyDown={onKeyDown}
      />
    </>
  );

  const numbers = new Map(all.map(({ choice }, index) => [choice, index]));
  const option = (choice: Choice, group: ChoiceGroup): ReactNode => {
    const { destination, detail, excerpt } = choice;
    const index = numbers.get(choice)!;
    const choose = (event: MouseEvent): void => {
      if (!isPlainClick(event)) return;
      event.preventDefault();
      onChoose(choice, group);
    };
    const href = typeof destination === 'string' ? destination : site.hrefOf(destination);
    return (
      <a
        key={index}
        id={`choice-${index}`}
        role="option"
        aria-selected={index === active}
        tabIndex={-1}
        href={href}
        rel="noreferrer"
        onClick={choose}
      >
        <span className="label">{choice.label}</span> {detail && <span className="detail">{detail}</span>}{' '}
        {excerpt && <span className="excerpt">{excerpt}</span>}
      </a>
    );
  };
  const list = all.length > 0 && (
    <div id="choices" className="choices" role="listbox" aria-label="Results">
      {groups
        .filter(({ choices }) => choices.length > 0)
        .map((group) => (
          <div key={group.title} role="group" aria-label={group.title}>
            <div className="group-title" aria-hidden="true">
              {group.title}
            </div>
            {group.choices.map((choice) => option(choice, group))}
          </div>
        ))}
    </div>
  );
  return { field, list };
}

export function highlighted(text: string, query: string): ReactNode {
  const wanted = query.trim().toLowerCase();
  const at = wanted ? text.toLowerCase().indexOf(wanted) : -1;
  return at < 0 ? (
    text
  ) : (
    <>
      {text.slice(0, at)}
      <mark>{text.slice(at, at + wanted.length)}</mark>
      {text.slice(at + wanted.length)}
    </>
  );
}
