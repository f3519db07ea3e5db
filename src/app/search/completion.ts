/**
 * Tab completion: first the longest common prefix of the matching names, and then the selected name.
 * Undefined if there is nothing to add, so that Tab moves the focus as usual.
 */
export function completionOf(
  query: string,
  names: (string | undefined)[],
  active: number,
): string | undefined {
  const startsWith = (name: string | undefined, start: string): name is string =>
    name !== undefined && name.toLowerCase().startsWith(start.toLowerCase());
  const longer = names.filter((name) => startsWith(name, query));
  if (!query || longer.length === 0) return undefined;
  let shared = longer[0];
  while (!longer.every((name) => startsWith(name, shared))) shared = shared.slice(0, -1);
  const completion =
    shared.length > query.length ? shared : startsWith(names[active], query) ? names[active] : longer[0];
  return completion.length > query.length ? completion : undefined;
}
