import type { Load } from '../../search/shards.ts';
import { downloadJson, type OnProgress } from '../download.ts';
import { compiledName, errorOf, type Fault, KEYS, type Pending } from './compiled.ts';

/** Loads a search index's files from the folder of `url`. It polls while `serve` is still compiling them. */
export function indexLoader(url: URL, onProgress: OnProgress): Load {
  return async (version) => {
    const file = compiledName(KEYS.search, version);
    for (;;) {
      const content = await downloadJson<Pending | Fault | object>(new URL(file, url));
      if ('reason' in content) throw errorOf(content);
      if (!('pending' in content)) return content;
      onProgress({ file, loaded: content.pending, total: 1 });
    }
  };
}
