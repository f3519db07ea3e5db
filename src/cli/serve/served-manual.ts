import { setImmediate } from 'node:timers/promises';
import type { Manual } from '../../document/manual.ts';
import { InfoError } from '../../format/errors.ts';
import { cached } from '../../format/cache.ts';
import { contentsOf } from '../../library/contents.ts';
import { draftNode, finishNode, needsDrafts, prepareFinishing } from '../../library/finish.ts';
import { compiledName, faultOf, KEYS, type Manifest } from '../../library/hosted/compiled.ts';
import { type Input, openInput } from '../input.ts';
import { compile } from '../site/compile.ts';
import { readImages } from '../site/images.ts';
import { pack } from '../site/pack.ts';

const FILES_CACHED = 200;

export interface ServedManual {
  manual?: Manual;
  /** A file in the manual's folder, by name. With `?only=PLACE` after a piece's name, one node of it. */
  file: (name: string) => Promise<Uint8Array | undefined>;
}

/**
 * Compiles a manual's files as they are asked for. Their hashes are not known beforehand, so the manifest gives
 * each the manual's own `version`. A name with a content hash, as `build` writes it, is answered too.
 */
export async function serveManual(input: Input, version: string): Promise<ServedManual> {
  const manifestName = compiledName(KEYS.manifest, version);
  const successor = compiledName(KEYS.manifest, `${version}-finished`);
  const draftVersion = `${version}-draft`;
  let manual: Manual;
  try {
    manual = await openInput(input);
  } catch (error) {
    if (!(error instanceof InfoError)) throw error;
    return { file: async (name) => (name === manifestName ? pack(faultOf(error)).bytes : undefined) };
  }
  const images = cached(() => readImages(manual, input.source));
  const { pieces, makers, manifestOf } = compile(manual);

  const packedManifest = cached(async (isDraft: boolean) => {
    const versionOf = (key: string): string => (isDraft && pieces.has(key) ? draftVersion : version);
    const content = { ...manifestOf(versionOf), isOnDemand: true, ...(isDraft && { successor }) };
    return pack(content satisfies Manifest).bytes;
  });
  async function manifest(name: string): Promise<Uint8Array> {
    if (name === successor) await contentsOf(manual).then(() => prepareFinishing(manual));
    return packedManifest(needsDrafts(manual));
  }

  const compiled = cached(async (request: string) => {
    const [name, only] = request.split('?only=');
    const [stem, asked, ...extensions] = name.split('.');
    const key = [stem, ...extensions].join('.');
    const make = key === KEYS.images ? async () => [...(await images()).images] : makers.get(key);
    if (!make) return (await images()).imageFiles.get(name);
    const { hash, bytes } = pack(
      await make(asked === draftVersion ? draftNode : finishNode, only ? Number(only) : undefined),
    );
    return [version, draftVersion, hash].includes(asked) ? bytes : undefined;
  }, FILES_CACHED);

  // Prepares what the app asks for first, while the browser is still loading it.
  async function preload(): Promise<void> {
    await setImmediate();
    if (!needsDrafts(manual)) return prepareFinishing(manual);
    await manifest(manifestName);
    await makers.get(KEYS.names(0))!(draftNode);
    await setImmediate();
    manual.navigationOf(manual.top);
  }
  preload().catch(() => undefined);
  return {
    manual,
    file: async (name) => (name === manifestName || name === successor ? manifest(name) : compiled(name)),
  };
}
