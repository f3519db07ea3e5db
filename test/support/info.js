/**
 * The text of an Info file with a right tag table. Each node is `{ name, text, up, next, prev }`,
 * and `@anchor{name}` in its text becomes an anchor.
 */
export function makeInfo(nodes, { file = 'm.info', preamble = '', coding = 'utf-8', variables = '' } = {}) {
  const parts = [`This is ${file}.\n\n${preamble}`];
  let size = Buffer.byteLength(parts[0]);
  const add = (text) => {
    parts.push(text);
    size += Buffer.byteLength(text);
  };
  const quoted = (name) => (/[,:]/.test(name) ? `\x7f${name}\x7f` : name);
  const tags = [];
  for (const { name, text = '', next, prev, up = name === 'Top' ? '(dir)' : 'Top' } of nodes) {
    const pointers = Object.entries({ Next: next, Prev: prev, Up: up }).filter(([, to]) => to);
    tags.push(`Node: ${name}\x7f${size}\n`);
    add(
      `\x1f\nFile: ${file},  Node: ${quoted(name)}${pointers.map(([word, to]) => `,  ${word}: ${quoted(to)}`).join('')}\n\n`,
    );
    text
      .split(/@anchor\{(.*?)\}/)
      .forEach((part, index) => (index % 2 ? tags.push(`Ref: ${part}\x7f${size}\n`) : add(part)));
    add('\n\n');
  }
  const locals = coding ? `\n\x1f\nLocal Variables:\ncoding: ${coding}\n${variables}End:\n` : '';
  return `${parts.join('')}\x1f\nTag Table:\n${tags.join('')}\x1f\nEnd Tag Table\n${locals}`;
}

/** The same manual as a main file and one subfile for each node. */
export function splitInfo(text, file = 'm.info') {
  const [preamble, ...sections] = text.split('\x1f');
  const nodes = sections.filter((section) => section.startsWith('\nFile:'));
  let offset = Buffer.byteLength(preamble);
  const table = nodes.map(
    (node, index) =>
      `${file}-${index + 1}: ${(offset += Buffer.byteLength(node) + 1) - Buffer.byteLength(node) - 1}\n`,
  );
  const rest = sections.slice(nodes.length).join('\x1f').replace('Tag Table:\n', 'Tag Table:\n(Indirect)\n');
  const subfiles = nodes.map((node, index) => [`${file}-${index + 1}`, `${preamble}\x1f${node}`]);
  return Object.fromEntries([
    [file, `${preamble}\x1f\nIndirect:\n${table.join('')}\x1f${rest}`],
    ...subfiles,
  ]);
}

export function heading(title, underline = '*') {
  return `${title}\n${underline.repeat(title.length)}\n\n`;
}

export function image(parts) {
  return `\0\b[image ${parts}\0\b]`;
}

export const INDEX_MARK = '\0\b[index\0\b]';
