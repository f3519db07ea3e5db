// What the first node does not need. It loads once that is on the screen.
export { Contents } from './panels/contents.tsx';
export { OfflineButton } from './offline/offline-button.tsx';
export { keepOfflineCopyCurrent } from './offline/offline.ts';
export { ChapterPage } from './pages/chapter-page.tsx';
export { OpenPanel } from './panels/open-panel.tsx';
export { Preview } from './panels/preview.tsx';
