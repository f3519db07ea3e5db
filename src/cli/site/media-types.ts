import { extname } from 'node:path';

export const HTML = 'text/html; charset=utf-8';
const MEDIA_TYPES = new Map([
  ['.png', 'image/png'],
  ['.jpg', 'image/jpeg'],
  ['.jpeg', 'image/jpeg'],
  ['.gif', 'image/gif'],
  ['.webp', 'image/webp'],
  ['.avif', 'image/avif'],
  ['.svg', 'image/svg+xml'],
  ['.ico', 'image/x-icon'],
  ['.css', 'text/css; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.webmanifest', 'application/manifest+json'],
  ['.json', 'application/json'],
  ['.html', HTML],
]);

/** For a file whose name Infolio chose or checked. */
export function mediaTypeOfFile(path: string): string | undefined {
  return MEDIA_TYPES.get(extname(path));
}
