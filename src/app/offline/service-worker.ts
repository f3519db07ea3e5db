// Only reads the caches that offline.ts fills. It imports nothing, so that it is a plain script.

interface FetchEvent extends Event {
  request: Request;
  respondWith: (response: Promise<Response>) => void;
}

declare const self: {
  registration: { scope: string };
  clients: { claim: () => Promise<void> };
  skipWaiting: () => Promise<void>;
  addEventListener: (type: string, listener: (event: FetchEvent) => void) => void;
};

const { scope } = self.registration;
const DATA = `${scope}_infolio/`;
/** If the site takes longer to answer, the offline copy is used. */
const NETWORK_TIMEOUT_MS = 2000;

self.addEventListener('install', () => void self.skipWaiting());
self.addEventListener('activate', () => void self.clients.claim());
self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET' || !request.url.startsWith(scope)) return;
  // Content-hashed files are cache-first. All others are network-first.
  if (request.url.startsWith(`${DATA}app/`) || request.url.startsWith(`${DATA}manuals/`)) {
    event.respondWith(cached(request.url).then((response) => response ?? fetch(request)));
  } else if (request.mode === 'navigate' || (request.url.startsWith(DATA) && request.cache !== 'reload')) {
    event.respondWith(siteOrCopy(request));
  }
});

async function siteOrCopy(request: Request): Promise<Response> {
  const answer = fetch(request);
  // Avoids an unhandled rejection while the cache is being read.
  answer.catch(() => undefined);
  const isPage = request.mode === 'navigate';
  const copy = (await cached(request.url)) ?? (isPage ? await page(request.url) : undefined);
  if (!copy) return answer;
  // The site's folder may hold pages that are not ours. They get no timeout, since the copy cannot replace them.
  if (isPage && !(await isOurPage(request.url))) return answer.catch(() => copy);
  const withFallback = answer
    .then((response) => (response.status >= 500 ? copy : response))
    .catch(() => copy);
  return Promise.race([
    withFallback,
    new Promise<Response>((resolve) => setTimeout(resolve, NETWORK_TIMEOUT_MS, copy)),
  ]);
}

async function isOurPage(url: string): Promise<boolean> {
  const [first, ...rest] = url.slice(scope.length).split(/[?#]/)[0].split('/');
  const catalog = (await (await cached(`${DATA}catalog.json`))?.json()) as
    { manuals: { name: string; pages?: { isFlat?: boolean } }[] } | undefined;
  const isFlatPage = rest.length === 0 && /^[^.]*(\.\d+)?(\.html)?$/.test(first);
  return (
    ['', 'index.html'].includes(first) ||
    !!catalog?.manuals.some(
      ({ name, pages }) => name === decodeURIComponent(first) || (pages?.isFlat && isFlatPage),
    )
  );
}

function cached(url: string): Promise<Response | undefined> {
  return caches.match(url, { ignoreVary: true });
}

/** The cached page, also if the host drops `.html` from its address. The fallback is the app's shell. */
async function page(url: string): Promise<Response | undefined> {
  const { origin, pathname } = new URL(url);
  return (await cached(`${origin}${pathname.replace(/(?<=.)\/$/, '')}.html`)) ?? shell();
}

/** The app's shell, with absolute links so that it works at any path. */
async function shell(): Promise<Response | undefined> {
  const html = await (await cached(`${DATA}shell.html`))?.text();
  return html === undefined
    ? undefined
    : new Response(
        html.replaceAll('="./', () => `="${scope}`),
        { headers: { 'content-type': 'text/html; charset=utf-8' } },
      );
}

export {};
