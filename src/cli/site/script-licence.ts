/** LibreJS knows the MIT licence by this link, under the name Expat. */
const EXPAT = 'magnet:?xt=urn:btih:d3d9a9a6595521f9666a5e94cc830dab83b65699&dn=expat.txt';

/** A script that names its licence, as LibreJS requires before it lets one run. */
export function licensed(script: string): string {
  return `// @license ${EXPAT} Expat\n${script}\n// @license-end\n`;
}
