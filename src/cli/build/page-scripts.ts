// The inline scripts of pre-rendered pages. They run long before the app does.

/**
 * Runs in the head of Top's page, which `MANUAL/#Node%20Name` loads. If that node has a page, it redirects
 * there without waiting for Top or the app. Some hosts answer a missing file with another page, so it checks
 * the answer's `data-file`. It inlines `pageName`, `entryId` and `lineId`; `data-pages` is the pages' folder.
 * The app awaits `infolioForwards`, so that it fetches nothing during a redirect.
 */
export const FORWARD_TO_PAGE = String.raw`{
  const { classList } = document.documentElement;
  const file = decodeURIComponent(location.hash.slice(1).replace(/%(?![\da-f]{2})/gi, '%25')).replace(/[^A-Za-z\d]/g,
    (letter) => (letter === ' ' ? '-' : '_' + letter.charCodeAt(0).toString(16).padStart(4, '0'))) + '.html';
  const query = new URLSearchParams(location.search);
  const [at, line] = [query.get('at'), query.get('line')];
  const isPlain = [...query.keys()].every((key) => key === 'at' || key === 'line');
  if (classList.contains('deep-link') && isPlain && !/^(index|_002a)?\.html$/i.test(file))
    window.infolioForwards = fetch(document.currentScript.dataset.pages + file).then(async (answer) => {
      if (!answer.ok || !(await answer.text()).includes('data-file="' + file + '"')) return false;
      stop();
      const name = at && encodeURIComponent(at).replace(/[!'()]/g, escape);
      location.replace(answer.url + (at ? '#at.' + name : line ? '#line.' + line : ''));
      return true;
    }).catch(() => false);
}`.replace(/\n */g, ' ');

/** Runs just after the sidebar is parsed, and scrolls it to the current node before the first paint. */
export const REVEAL_IN_SIDEBAR = String.raw`{
  const nav = document.querySelector('.sidebar');
  const top = nav.querySelector('[aria-current]')?.getBoundingClientRect().top;
  if (top > nav.clientHeight) nav.scrollTop = top - nav.clientHeight / 2;
}`.replace(/\n */g, ' ');
