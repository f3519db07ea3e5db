import { describe, expect, test, vi } from 'vitest';
import { sourceOfFiles } from '../src/format/source.ts';
import { SMALL_MANUAL_BYTES } from '../src/format/arriving.ts';
import { SMALLEST_WITH_DRAFTS } from '../src/library/finish.ts';
import { EARLY_LINES, infoReader } from '../src/library/info-reader.ts';
import { makeInfo } from './support/info.js';
import { parse } from './support/reading.ts';

describe('while a manual streams in', () => {
  /** A Top whose last paragraph ends on line `last`: before the file has ended, and after. */
  async function treesOf(last) {
    // The header and the blank line after it are the first two.
    const text = `${'Words.\n'.repeat(last - 3)}The end.`;
    const filler = 'Words.\n'.repeat(SMALL_MANUAL_BYTES / 4);
    const bytes = Buffer.from(
      makeInfo([
        { name: 'Top', text },
        { name: 'Filler', text: filler },
      ]),
    );
    const { readable, writable } = new TransformStream();
    const writer = writable.getWriter();
    const onChange = vi.fn();
    const reader = infoReader({ read: async () => undefined, stream: async () => readable }, 'm.info', {
      onChange,
    });
    void writer.write(bytes.subarray(0, -1000));
    const early = await reader.node('Top');
    void writer.write(bytes.subarray(-1000));
    void writer.close();
    await vi.waitFor(() => expect(onChange).toHaveBeenCalled(), 30_000);
    const whole = await reader.node('Top');
    expect([early.isEarly, whole.isEarly]).toEqual([true, false]);
    return [early, whole].map(({ tree }) => JSON.stringify(tree).includes('end.'));
  }

  test('a long node has only its start', async () => {
    expect(await treesOf(EARLY_LINES)).toEqual([true, true]);
    expect(await treesOf(EARLY_LINES + 1)).toEqual([false, true]);
  });
});

test('only a large manual gives a draft before its entries are read, and then announces the change', async () => {
  const readerOf = async (size, onChange) => {
    const withFiller = (length) => makeInfo([{ name: 'Top' }, { name: 'Filler', text: '\n'.repeat(length) }]);
    const opened = await parse({ 'm.info': withFiller(size - withFiller(0).length) });
    return infoReader(sourceOfFiles(new Map()), 'm.info', { opened, onChange });
  };
  const onChange = vi.fn();
  expect((await (await readerOf(SMALLEST_WITH_DRAFTS - 1, onChange)).node('Top')).indexNames).toEqual([]);
  const large = await readerOf(SMALLEST_WITH_DRAFTS, onChange);
  expect((await large.node('Top')).indexNames).toBeUndefined();
  await vi.waitFor(() => expect(onChange).toHaveBeenCalledOnce(), 30_000);
  expect((await large.node('Top')).indexNames).toEqual([]);
});
