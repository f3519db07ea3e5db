import { warmUp } from '../document/warm-up.ts';
import { isCompressed } from '../format/compression/decompress.ts';
import type { Source } from '../format/source.ts';
import { nodeHtml } from '../render/node-html.tsx';

/** Such a file takes zlib about as long as warming up takes. */
const LARGE_BYTES = 1_500_000;

let isWarm = false;

/** Warms the parser up while zlib unpacks a large file on another thread. */
export function warmingUp(source: Source): Source {
  return {
    ...source,
    async read(path) {
      const bytes = await source.read(path);
      if (!isWarm && bytes && bytes.length > LARGE_BYTES && isCompressed(bytes)) {
        isWarm = true;
        setImmediate(() => void warmUp().then((tree) => nodeHtml('', tree, new Map())));
      }
      return bytes;
    },
  };
}
