import { execFileSync } from 'node:child_process';
import { accessSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';

const INFOLIO = join(import.meta.dirname, '../../dist/node/cli.js');

/** The id that texi2any gives a node in HTML. */
function idOf(node) {
  const escape = (sign) => (sign === ' ' ? '-' : `_${sign.codePointAt(0).toString(16).padStart(4, '0')}`);
  return node.replace(/[^A-Za-z0-9]/gu, escape).replace(/^(?![A-Za-z])/, 'g_t');
}

/** Each node of a Texinfo source: the HTML that texi2any writes, and the HTML that Infolio makes of its Info. */
export function convert(source) {
  accessSync(source);
  const folder = mkdtempSync(join(tmpdir(), 'infolio-structure-'));
  const [info, pages] = [join(folder, 'manual.info'), join(folder, 'html')];
  const texi2any = (...options) =>
    execFileSync('texi2any', ['--force', '--no-warn', ...options, basename(source)], {
      cwd: dirname(source),
    });
  try {
    texi2any('--no-split', '-o', info);
    // With the Info file's conditional text, both hold the same words.
    texi2any('--html', '--ifinfo', '--no-ifhtml', '--no-headers', '--split=node', '-o', pages);
    const output = execFileSync(process.execPath, [INFOLIO, 'render', info, '--json'], {
      maxBuffer: Infinity,
    });
    const rows = String(output)
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    const rowsById = new Map(rows.map((row) => [idOf(row.node), row]));
    const files = readdirSync(pages).filter((file) => file.endsWith('.html'));
    return files.flatMap((file) => {
      const wanted = readFileSync(join(pages, file), 'utf8');
      const ids = Array.from(wanted.matchAll(/ id="([^"]+)"/g), ([, id]) => id);
      const row = rowsById.get(ids.find((id) => rowsById.has(id)));
      // Top has a page of another make.
      return row && row.node !== 'Top' ? [{ name: row.node, wanted, shown: row.html }] : [];
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
