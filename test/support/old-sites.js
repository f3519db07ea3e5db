import { fixture } from './files.js';

export const RELEASES = ['e660aed', 'ffb889e'];

/** The site that a release built of the wheel manual, by path. Its data is whole, and its pages and app are empty files. */
export function oldSite(release) {
  const files = Object.entries(JSON.parse(String(fixture(`site-${release}.json`))));
  return Object.fromEntries(files.map(([path, base64]) => [path, Buffer.from(base64, 'base64')]));
}
