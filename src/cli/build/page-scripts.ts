// The inline scripts of pre-rendered pages. They run long before the app does.

/**
 * For the head of Top's page, which `MANUAL/#Node%20Name` loads. If that node has a page, the browser goes there
 * without waiting for Top or the app. Hosts may answer a missing file with any page, so the answer must name itself.
 * It repeats `pageName`, `entryId` and `lineId`, and `data-pages` is the folder of the pages. The app waits
 * for `infolioForwards`, so that it fetches nothing for a page that is about to be left.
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

/** Follows the sidebar, and scrolls it to the current node before that is painted. */
export const REVEAL_IN_SIDEBAR = String.raw`{
  const nav = document.querySelector('.sidebar');
  const top = nav.querySelector('[aria-current]')?.getBoundingClientRect().top;
  if (top > nav.clientHeight) nav.scrollTop = top - nav.clientHeight / 2;
}`.replace(/\n */g, ' ');
