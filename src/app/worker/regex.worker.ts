import { rangesOf } from '../../search/ranges.ts';

addEventListener(
  'message',
  ({ data: { pattern, texts } }: MessageEvent<{ pattern: RegExp; texts: string[] }>) => {
    postMessage('started');
    postMessage(texts.map((text) => rangesOf(pattern, text)));
  },
);
