// What a file's name alone says, when a folder or an archive is searched for manuals.
import { baseName, withoutCompressionSuffix } from '../address/manual-name.ts';

const SURELY_NOT_INFO =
  /(~|\.(old|bak|orig|rej|png|jpe?g|gif|webp|avif|svg|pdf|eps|html?|css|js|json|texi|texinfo|txi|tex|tar|tgz|zip|deb|o|so|a))$/i;

/** Many manuals have no suffix, so all else has to be looked into. */
export function mayBeInfo(path: string): boolean {
  return !SURELY_NOT_INFO.test(withoutCompressionSuffix(path)) && !/(^|\/)(\.|__MACOSX\/)/.test(path);
}

/** A file named so deserves a message if it cannot be read. */
export function claimsToBeInfo(path: string): boolean {
  return /[.-]info(-\d+)?$|\.inf$/i.test(withoutCompressionSuffix(path));
}

export function isDirFile(path: string): boolean {
  return /^(dir|localdir)(\.info)?$/i.test(withoutCompressionSuffix(baseName(path)));
}

/** As every subfile is, and few main files. */
export function isNumbered(path: string): boolean {
  return /\d$/.test(withoutCompressionSuffix(path));
}
