import type { Endpoint } from 'comlink';
import { serveLibrary } from './library-service.ts';
import { indexedDbStore } from './manual-store.ts';

serveLibrary(self as Endpoint, indexedDbStore());
