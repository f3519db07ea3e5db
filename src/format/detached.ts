/** A copy of a slice, which would keep all the text that it was cut from alive. */
export function detached(text: string): string {
  return ` ${text}`.slice(1);
}
