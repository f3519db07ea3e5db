// What the library exports everywhere. Each export is a promise to users, so there are few.
export { formatInfoUri, type InfoUri, parseInfoUri } from '../address/info-uri.ts';
export type { Block, Inline, NodeTree } from '../document/tree.ts';
export { InfoError } from '../format/errors.ts';
export type { HtmlOptions, InfoManual, ManualFiles, SearchHit } from './info-manual.ts';
