// Times are taken inside the page, so that no round trip to the driver counts.

function addHelpers() {
  window.until = (isTrue) =>
    new Promise((resolve) => {
      if (isTrue()) return resolve();
      const observer = new MutationObserver(() => isTrue() && (observer.disconnect(), resolve()));
      observer.observe(document, { subtree: true, childList: true, characterData: true, attributes: true });
    });
  // A task that a frame queues runs once that frame has been laid out and painted.
  window.painted = () =>
    new Promise((resolve) => requestAnimationFrame(() => setTimeout(() => resolve(performance.now()))));
  window.paintedWith = (selector) =>
    window.until(() => document.querySelector(selector)).then(window.painted);
  window.nextEvent = (type) =>
    new Promise((resolve) =>
      addEventListener(type, ({ timeStamp }) => resolve(timeStamp), { capture: true, once: true }),
    );

  window.firstNode = window.paintedWith('#app main.content:not(.failure) h1');
  window.firstContents = window.paintedWith('#app .sidebar a');
  window.longTasks = [];
  new PerformanceObserver((list) => window.longTasks.push(...list.getEntries())).observe({
    type: 'longtask',
  });
}

/** Works on a page in a profile that has nothing cached or stored. */
export async function inNewPage(browser, work) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 } });
  const page = await context.newPage();
  await page.addInitScript(addHelpers);
  // A new profile keeps the browser busy for a moment, which is no part of a visit.
  await page.waitForTimeout(1000);
  return work(page).finally(() => context.close());
}

/** Gives the time from the start of the navigation until the node is painted. */
export async function visit(page, url) {
  await page.goto(url, { waitUntil: 'commit' });
  // A built site may forward to another page first, which waiting for a function outlasts.
  return (await page.waitForFunction(() => window.firstNode)).jsonValue();
}

export function hrefOf(root, manual, node) {
  return `${root}${encodeURIComponent(manual.name)}/#${encodeURIComponent(node)}`;
}
