/** A file or a link in an archive. */
export interface Member {
  path: string;
  /** Gives a copy, so that the archive's buffer can be freed. */
  read?: () => Promise<Uint8Array>;
  /** Relative to the link's folder, or with a leading slash to the archive's root. */
  link?: string;
}

/** Called with each entry's size before it is unpacked. It throws when a limit is exceeded. */
export type Admit = (size: number) => void;

/** No system allows a link to a longer path. */
export const LONGEST_LINK = 4096;
