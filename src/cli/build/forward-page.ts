import { licensed } from '../site/script-licence.ts';
import { escapeHtml, policyHash } from '../site/shell.ts';

/** A meta refresh alone would drop the URL's fragment. */
const SCRIPT = licensed(
  'const to = new URL(document.links[0].href); location.replace(to.pathname + location.search + (location.hash || to.hash))',
);

/** A redirect page at `file`. */
export function forwardPage(file: string, href: string): string {
  const address = escapeHtml(href);
  return [
    `<!doctype html><html lang="en" data-file="${escapeHtml(file)}"><meta charset="utf-8">`,
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${policyHash(SCRIPT)}; base-uri 'none'">`,
    `<meta name="robots" content="noindex"><meta http-equiv="refresh" content="0; url=${address}">`,
    `<title>Redirect</title><p>This is part of <a href="${address}">another page</a>.</p><script>${SCRIPT}</script></html>\n`,
  ].join('');
}
