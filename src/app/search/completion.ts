/**
 * What Tab makes of a query: as much as the names that start with it share, and then the active name.
 * With nothing to add it gives nothing, and Tab moves the focus as usual.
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
