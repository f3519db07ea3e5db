// The names by which an entry is asked for. They come from its label alone, so that the quick scan of a
// manual and the tree of a node agree on them.
import { splitTitle } from '../document/title-number.ts';
import { withDashes, withoutKeyBrackets } from '../format/names.ts';
import type { Entry } from './entry.ts';

type Labelled = Pick<Entry, 'kind' | 'label' | 'category'>;

/** Longer labels are sentences, and searching them for names would not be linear. */
const LONGEST_LABEL = 200;
const OPTION = /^(?:--?|–)(?:\[no-?\])?[\p{L}\p{N}?#@]/u;
const KEY_SEQUENCE = /^(?:[CMSHsA]-\S|<\p{Lu}\w*>)/u;
const HOLDS_MEMBERS = /class|exception|struct|type|interface|object/i;

/** The first is the one that links use. */
export function namesOf({ kind, label }: Labelled): string[] {
  if (label.length > LONGEST_LABEL) return [label.slice(0, LONGEST_LABEL)];
  return NAMES_BY_KIND[kind](label).filter((name, at, names) => name && names.indexOf(name) === at);
}

const NAMES_BY_KIND: Record<Entry['kind'], (label: string) => string[]> = {
  heading: (label) => [splitTitle(label).text],
  definition: (label) => [label, ...shorterNames(label)],
  option: (label) => [...optionNames(withDashes(label)), withDashes(label)],
  term: (label) => [...termNames(label), label].map(withoutKeyBrackets),
  index: (label) => [label, ...indexNames(withDashes(label))],
};

/** "json — JSON encoder", "ls: List files", "ls invocation" and "Invoking sed" are about one name. */
export function nameInTitle(title: string): string | undefined {
  return (/^(\S+?)(?::| [—–-]+| invocation$)(?: |$)/i.exec(title) ?? /^Invoking (\S+)$/.exec(title))?.[1];
}

export function termOf(label: string): Labelled {
  return { kind: OPTION.test(label) ? 'option' : 'term', label };
}

/** A definition inside that of a class is a member, and is named `class.member`. */
export function definitionOf(
  { category, name, rest }: { category: string; name: string; rest: string },
  outer?: Labelled,
): Labelled {
  // Sphinx writes options, and terms such as `key in d`, as definitions.
  if (OPTION.test(name) || category === 'Describe') return termOf((name + rest).trim());
  const isMember =
    outer?.kind === 'definition' && HOLDS_MEMBERS.test(outer.category ?? '') && /^\w+$/.test(name);
  return {
    kind: 'definition',
    label: isMember ? `${outer.label}.${name}` : name,
    ...(category && { category }),
  };
}

/** `os.path.join` is also `path.join` and `join`. */
function shorterNames(name: string): string[] {
  if (!/[.:]/.test(name)) return [];
  return [...name.matchAll(/(?<=\w)(?:\.|::)(?=[A-Za-z_])/g)].map((dot) =>
    name.slice(dot.index + dot[0].length),
  );
}

/** `-n, --lines=NUM`, `--color[=WHEN]`, `--[no-]verify`, `-kPOS`. In `--sort=size` the value is part of the name. */
function optionNames(label: string): string[] {
  return label.split(/, *(?=-)| (?:\||or) (?=-)/).flatMap((spelling) => {
    const [, dashes, no, word, value] =
      /^(--?)(?:\[(no-?)\])?([^\s=[<(,{]+)(=[a-z\d][\w-]*$)?/.exec(spelling) ?? [];
    if (!word) return [];
    const flag = dashes + word;
    return [
      value && flag + value,
      flag,
      no && dashes + no + word,
      /^-[a-z](?=[A-Z]{2,}$)/.exec(flag)?.[0] ?? '',
    ];
  });
}

function termNames(label: string): string[] {
  // `C-c g (magit-dispatch)` names a key and its command.
  const [, keys, command] = /^(.+?) +\(([a-z]\w*(?:-\w+)+)\)$/.exec(label) ?? [];
  if (command) return [keys, command];
  if (KEY_SEQUENCE.test(label)) return [label, /^M-x ([\w-]+)/.exec(label)?.[1] ?? ''];
  // `gensub(REGEXP, HOW)`, `@code{TEXT}`, `break LOCATION`, `int open (PATH)`, and `RS #` with a note's mark.
  const [, name] =
    /^([@\\]?[\w.:-]+)(?: ?\(|\{| [#*†]$)/.exec(label) ??
    /^([@\\.:]?[a-z][\w.-]*(?: [a-z][\w-]*){0,2})(?: \[| <| [A-Z][A-Z\d_-]+\b|=)/.exec(label) ??
    /^([A-Z][A-Z\d_]+)=/.exec(label) ??
    [];
  if (name) return [name];
  return /^[^\s,]+(?:, [^\s,]+)+$/.test(label) ? label.split(', ') : [];
}

/** Index entries that are a name with a remark. */
const REMARKED_NAMES = [
  // `gensub() function (gawk)`
  /^([^\s(]+)\(\)(?: \w+)?(?: \(\w+\))?$/,
  // `ARGV array`, `--posix option`
  /^((?:[A-Z][A-Z\d_]+|-[\w-]+|[a-z]+_\w+)) (?:array|variable|function|option|command|constant|macro)$/,
  // `module; json`
  /; (\S+?)(?:\(\))?$/,
];

/** Sphinx writes `dict.get` as `get() (dict method)`, and `json.dumps` as `dumps() (in module json)`. */
function indexNames(label: string): string[] {
  const [, name, note] = /^(\S+?)(?:\(\))? \((.+)\)$/.exec(label) ?? [];
  if (!name) return REMARKED_NAMES.map((pattern) => pattern.exec(label)?.[1] ?? '');
  const [, owner] =
    /^(?:\w+ )?in (?:module )?([\w.]+)$/.exec(note) ??
    /^([\w.]+) (?:class |static )?(?:method|attribute|property)$/.exec(note) ??
    [];
  return owner ? [`${owner}.${name}`, ...shorterNames(`${owner}.${name}`)] : [name];
}
