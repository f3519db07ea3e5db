/** A file or a link in an archive. */
export interface Member {
  path: string;
  /** Gives bytes of their own, which do not keep the archive alive. */
  read?: () => Promise<Uint8Array>;
  /** Relative to the link's folder, or with a leading slash to the archive's root. */
  link?: string;
}

/** Is told each entry's size before it is unpacked, and throws when there is too much. */
export type Admit = (size: number) => void;

/** No system allows a link to a longer path. */
export const LONGEST_LINK = 4096;
