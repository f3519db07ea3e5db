import type { Manual } from '../../document/manual.ts';
import { InfoError } from '../../format/errors.ts';
import { cached } from '../../format/cache.ts';
import { contentsOf } from '../../library/contents.ts';
import { draftNode, finishNode, needsDrafts, prepareFinishing } from '../../library/finish.ts';
import { compiledName, faultOf, KEYS } from '../../library/hosted/compiled.ts';
import { type Input, openInput } from '../input.ts';
import { compile } from '../site/compile.ts';
import { readImages } from '../site/images.ts';
import { pack } from '../site/pack.ts';

const FILES_CACHED = 200;

export interface ServedManual {
  manual?: Manual;
  /** A file in the manual's folder, by name. */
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
  const { makers, manifestOf } = compile(manual, images);

  async function manifest(name: string): Promise<unknown> {
    if (name === successor) await contentsOf(manual).then(() => prepareFinishing(manual));
    if (!needsDrafts(manual)) return manifestOf(() => version);
    const isPiece = (key: string): boolean => key.startsWith(KEYS.piece('').split('.')[0]);
    return { ...manifestOf((key) => (isPiece(key) ? draftVersion : version)), successor };
  }

  const compiled = cached(async (name: string) => {
    const [stem, asked, ...extensions] = name.split('.');
    const make = makers.get([stem, ...extensions].join('.'));
    if (!make) return (await images()).imageFiles.get(name);
    const { hash, bytes } = pack(await make(asked === draftVersion ? draftNode : finishNode));
    return [version, draftVersion, hash].includes(asked) ? bytes : undefined;
  }, FILES_CACHED);

  // The app will ask for these first, and the browser is still loading it.
  setImmediate(() => {
    const preparing = needsDrafts(manual) ? makers.get(KEYS.names(0))!(draftNode) : prepareFinishing(manual);
    preparing.catch(() => undefined);
  });
  return {
    manual,
    file: async (name) =>
      name === manifestName || name === successor ? pack(await manifest(name)).bytes : compiled(name),
  };
}
