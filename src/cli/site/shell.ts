import { createHash } from 'node:crypto';

interface ShellParts {
  /** How the page reaches the site's root, such as `../`. */
  root: string;
  /** The page's own file name, unless that is `index.html`. The page's script needs it to normalise the host's address. */
  file?: string;
  title?: string;
  language?: string;
  head?: string;
  /** The text of each inline script in `head` and `body`, for the security policy. */
  scripts?: string[];
  /** Pre-rendered markup, shown until the app takes over. */
  body?: string;
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Makes the app's index.html into a page of a site. */
export function fillShell(template: string, parts: ShellParts): string {
  const { root, file = 'index.html', title, language = 'en', head = '', scripts = [], body = '' } = parts;
  // Replacer functions, since `$` is special in a replacement string.
  return (
    template
      .replaceAll('="./', () => `="${escapeHtml(root)}`)
      .replace('<html lang="en"', () => `<html lang="${escapeHtml(language)}"`)
      .replace('data-file="index.html"', () => `data-file="${escapeHtml(file)}"`)
      .replace("script-src 'self'", (directive) => [directive, ...scripts.map(policyHash)].join(' '))
      .replace("style-src 'self'", (directive) => directive + allowedStyles(body))
      // After the first script, which normalises the address, and before the style sheet, which would delay a script.
      .replace('</script>', (tag) => tag + head)
      .replace(/<title>[^<]*<\/title>/, (given) =>
        title === undefined ? given : `<title>${escapeHtml(title)}</title>`,
      )
      .replace('<body>', (tag) => tag + body)
  );
}

/** The template for a page that does not load the app. */
export function withoutApp(template: string): string {
  return template.replace(/<script [^>]*type="module"[^>]*><\/script>|<link rel="modulepreload"[^>]*>/g, '');
}

/** How a security policy allows one inline script or style. */
export function policyHash(text: string): string {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
}

/** Formulas and coloured text have style attributes, which the policy allows by their hashes. */
export function allowedStyles(body: string): string {
  if (!body.includes(' style=')) return '';
  const styles = new Set(Array.from(body.matchAll(/ style="([^"]*)"/g), ([, style]) => style));
  return styles.size > 0 ? ` 'unsafe-hashes' ${[...styles].map(policyHash).join(' ')}` : '';
}

export function shortHash(...parts: (string | Uint8Array)[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part).update('\0');
  return hash.digest('hex').slice(0, 10);
}
