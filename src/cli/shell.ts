import { createHash } from 'node:crypto';

interface ShellParts {
  /** How the page reaches the site's root, such as `../`. */
  root: string;
  title?: string;
  head?: string;
  /** Pre-rendered markup, shown until the app takes over. */
  body?: string;
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Makes the app's index.html into a page of a site. */
export function fillShell(template: string, { root, title, head = '', body = '' }: ShellParts): string {
  // Functions, so that a `$` in a manual's text means nothing.
  return template
    .replaceAll('="./', () => `="${escapeHtml(root)}`)
    .replace("style-src 'self'", (directive) => directive + allowedStyles(body))
    .replace(
      /<title>.*<\/title>/,
      (given) => (title === undefined ? given : `<title>${escapeHtml(title)}</title>`) + head,
    )
    .replace('<body>', (tag) => tag + body);
}

/** Formulas are set on the baseline by a style attribute, which the policy allows by its hash. */
function allowedStyles(body: string): string {
  if (!body.includes(' style=')) return '';
  const styles = new Set(Array.from(body.matchAll(/ style="(vertical-align:[^"]*)"/g), ([, style]) => style));
  const hashes = [...styles].map(
    (style) => ` 'sha256-${createHash('sha256').update(style).digest('base64')}'`,
  );
  return hashes.length > 0 ? ` 'unsafe-hashes'${hashes.join('')}` : '';
}

export function shortHash(...parts: (string | Uint8Array)[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part).update('\0');
  return hash.digest('hex').slice(0, 12);
}
