// What the first node does not need. It loads once that is on the screen.
export { Contents } from '../contents/contents.tsx';
export { DropZone } from '../import/drop-zone.tsx';
export { OpenControls } from '../import/open-controls.tsx';
export { PageSide } from './page-side.tsx';
export { Panels } from './panels.tsx';
export { Upkeep } from './upkeep.ts';
