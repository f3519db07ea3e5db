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

self.addEventListener('install', () => void self.skipWaiting());
self.addEventListener('activate', () => void self.clients.claim());
self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET' || !request.url.startsWith(scope)) return;
  // The names of these files change with their content. Everything else is asked of the site first.
  if (request.url.startsWith(`${DATA}app/`) || request.url.startsWith(`${DATA}manuals/`)) {
    event.respondWith(kept(request.url).then((response) => response ?? fetch(request)));
  } else if (request.mode === 'navigate' || request.url.startsWith(DATA)) {
    event.respondWith(
      fetch(request).catch(
        async () => (await (request.mode === 'navigate' ? shell() : kept(request.url))) ?? Response.error(),
      ),
    );
  }
});

function kept(url: string): Promise<Response | undefined> {
  return caches.match(url, { ignoreVary: true });
}

/** The app's page, made to work at any depth. */
async function shell(): Promise<Response | undefined> {
  const html = await (await kept(`${DATA}shell.html`))?.text();
  return html === undefined
    ? undefined
    : new Response(
        html.replaceAll('="./', () => `="${scope}`),
        { headers: { 'content-type': 'text/html; charset=utf-8' } },
      );
}

export {};
