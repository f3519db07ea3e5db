/** Parts `3.2 Title` or `Appendix A Title` into number and text. */
export function splitTitle(title: string): { number: string; text: string } {
  const match = /^(?:(\d+(?:\.\d+)*|[A-Z](?:\.\d+)+)|Appendix ([A-Z])) +(?=\S)/.exec(title);
  return match
    ? { number: match[1] ?? match[2], text: title.slice(match[0].length) }
    : { number: '', text: title };
}
