import { TOP } from './info-uri.ts';
import { baseName } from './manual-name.ts';
import { nodeOfPageName, pageFragment, pageName } from './page-name.ts';

/** Where a manual's HTML is on the web: a folder with a page for each node, or one page. */
export interface WebHome {
  url: string;
  split: boolean;
}

export type WebHomes = ReadonlyMap<string, WebHome>;

const GNU = 'https://www.gnu.org/software';

const IN_OWN_PACKAGE =
  'autoconf automake bash bison coreutils cpio diffutils gawk gettext grep guile gzip libtool m4 make parted pspp sed tar wget';
const IN_EMACS =
  'auth calc ccmode cl dired-x ediff efaq eintr elisp emacs ert eshell gnus info message org tramp use-package widget';

const BUILT_IN = new Map([
  ...IN_OWN_PACKAGE.split(' ').map((name) => [name, `${GNU}/${name}/manual/html_node/`] as const),
  ...IN_EMACS.split(' ').map((name) => [name, `${GNU}/emacs/manual/html_node/${name}/`] as const),
  ['as', 'https://sourceware.org/binutils/docs/as/'],
  ['binutils', 'https://sourceware.org/binutils/docs/binutils/'],
  ['cpp', 'https://gcc.gnu.org/onlinedocs/cpp/'],
  ['find', `${GNU}/findutils/manual/html_node/find_html/`],
  ['gcc', 'https://gcc.gnu.org/onlinedocs/gcc/'],
  ['gdb', 'https://sourceware.org/gdb/current/onlinedocs/gdb.html/'],
  ['groff', `${GNU}/groff/manual/groff.html.node/`],
  ['info-stnd', `${GNU}/texinfo/manual/info-stnd/html_node/`],
  ['ld', 'https://sourceware.org/binutils/docs/ld/'],
  ['libc', `${GNU}/libc/manual/html_node/`],
  ['maintain', 'https://www.gnu.org/prep/maintain/html_node/'],
  ['standards', 'https://www.gnu.org/prep/standards/html_node/'],
  ['texinfo', `${GNU}/texinfo/manual/texinfo/html_node/`],
]);

/** The web page of a node in a manual that is not here. `homes` overrides the built-in table. */
export function webHomeOf(manual: string, node: string, homes: WebHomes): string | undefined {
  const [home] = homesOf(manual, homes);
  if (!home) return undefined;
  if (!home.split) return `${home.url}#${pageFragment(node)}`;
  const page = `${home.url.replace(/\/?$/, '/')}${pageName(node)}.html`;
  return node === TOP ? page : `${page}#${pageFragment(node)}`;
}

function homesOf(manual: string, homes: WebHomes): WebHome[] {
  const name = baseName(manual);
  const builtIn = BUILT_IN.get(name.toLowerCase());
  return [homes.get(name), builtIn ? { url: builtIn, split: true } : undefined].filter(
    (home) => home !== undefined,
  );
}

/** The inverse of `webHomeOf` for these manuals: gives a function that tells which node a web address shows. */
export function webAddressReader(
  manuals: string[],
  homes: WebHomes,
): (url: string) => { manual: string; node: string } | undefined {
  /** By address: folders with a page for each node, and pages that hold or introduce a whole manual. */
  const [folders, wholes] = [new Map<string, string>(), new Map<string, string>()];
  for (const manual of manuals.toReversed()) {
    for (const { url, split } of homesOf(manual, homes)) {
      const home = bareAddress(url);
      if (split) folders.set(home, manual);
      // gnu.org has manual/html_node/ beside manual/NAME.html, or manual/html_node/NAME/ beside manual/html_mono/NAME.html.
      const [, front, inner] = /^(.*)\/html_node(\/[^/]+)?$/.exec(home) ?? [];
      const others = !front
        ? []
        : inner
          ? [`${front}/html_mono/${baseName(manual)}.html`]
          : [front, `${front}/${baseName(manual)}.html`];
      for (const address of [home, ...others]) wholes.set(address, manual);
    }
  }
  return (url) => {
    const [address, fragment = ''] = url.split('#');
    const bare = bareAddress(address);
    const [, folder, page] = /^(.*)\/([\w-]+)\.html$/.exec(bare) ?? [];
    const whole = wholes.get(bare);
    // Other fragments, such as an index entry's, name no node.
    if (whole && /^(?!index-|s?toc-|SEC_|FOOT|DOCF)[\w-]*$/.test(fragment))
      return { manual: whole, node: fragment ? nodeOfPageName(fragment) : TOP };
    return folders.has(folder) ? { manual: folders.get(folder)!, node: nodeOfPageName(page) } : undefined;
  };
}

function bareAddress(url: string): string {
  return url.replace(/^https?:\/\/(www\.)?|\/(index\.html)?$/gi, '');
}
