/** Gives the line numbers of ascending positions in one pass. */
export function lineCounter(text: string): (position: number) => number {
  let line = 1;
  let lineEnd = text.indexOf('\n');
  return (position) => {
    for (; lineEnd >= 0 && lineEnd < position; lineEnd = text.indexOf('\n', lineEnd + 1)) line++;
    return line;
  };
}
