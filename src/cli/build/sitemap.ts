import { escapeHtml } from '../site/shell.ts';

/** The protocol's limit for one file. */
const MOST_URLS = 50_000;

/** `sitemap.xml`, and for a very large site the files that it lists. */
export function sitemapFiles(base: string, urls: string[]): [string, string][] {
  if (urls.length <= MOST_URLS) return [['sitemap.xml', xml('urlset', 'url', urls)]];
  const parts = Array.from({ length: Math.ceil(urls.length / MOST_URLS) }, (_, index): [string, string] => [
    `sitemap-${index + 1}.xml`,
    xml('urlset', 'url', urls.slice(index * MOST_URLS, (index + 1) * MOST_URLS)),
  ]);
  return [
    ...parts,
    [
      'sitemap.xml',
      xml(
        'sitemapindex',
        'sitemap',
        parts.map(([name]) => base + name),
      ),
    ],
  ];
}

function xml(root: string, element: string, urls: string[]): string {
  const items = urls.map((url) => `<${element}><loc>${escapeHtml(url)}</loc></${element}>\n`).join('');
  return `<?xml version="1.0" encoding="UTF-8"?>\n<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${items}</${root}>\n`;
}
