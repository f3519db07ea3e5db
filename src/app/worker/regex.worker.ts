import { rangesOf } from '../../search/results.ts';

addEventListener(
  'message',
  ({ data: { pattern, texts } }: MessageEvent<{ pattern: RegExp; texts: string[] }>) => {
    postMessage('started');
    postMessage(texts.map((text) => rangesOf(pattern, text)));
  },
);
