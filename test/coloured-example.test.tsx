// @vitest-environment jsdom
import { cleanup, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { afterEach, expect, test, vi } from 'vitest';
import { colourExamples } from '../src/highlight/index.ts';
import { NodeContent } from '../src/render/node-content.tsx';

afterEach(cleanup);

const text = (text, line) => ({ type: 'text', text, line });

const TREE = {
  blocks: [
    {
      type: 'example',
      line: 3,
      lastLine: 5,
      content: [
        text('$ kiln --cone ', 3),
        { type: 'variable', children: [text('CONE', 3)] },
        { type: 'footnoteMark', label: '1', line: 3, note: 9 },
        text('\n', 3),
        text('$ echo "hot" # ', 4),
        { type: 'link', target: { node: 'Heat' }, children: [text('Heat', 4)] },
        { type: 'image', src: 'a.png', alt: 'A flame', line: 4 },
        text('\n', 4),
        text('hot', 5),
      ],
    },
  ],
};

/** Renders the example plain, and gives a function that renders it again with its colours. */
async function show(given = {}) {
  const options = { linkTo: ({ node }) => ({ href: `#${node}` }), images: new Map(), ...given };
  const colours = await colourExamples(TREE, { languages: [], commands: [] });
  const { container, rerender } = render(<NodeContent tree={TREE} options={options} />);
  return {
    container,
    colourIt: () => rerender(<NodeContent tree={TREE} options={{ ...options, colours }} />),
  };
}

const textsOf = (container, selector) =>
  [...container.querySelectorAll(selector)].map((each) => each.textContent);

test('colours add spans with classes, and nothing else', async () => {
  const complaints = vi.spyOn(console, 'error');
  const { container, colourIt } = await show({
    mark: { line: 4, text: 'ho "h' },
    ids: new Map([[5, ['end']]]),
  });
  const plain = container.querySelector('pre').innerHTML;
  expect(plain).not.toContain('hl-');
  colourIt();
  expect(textsOf(container, '.hl-prompt')).toEqual(['$ ', '$ ']);
  expect(textsOf(container, '.hl-string')).toEqual(['"h', 'ot"']);
  expect(textsOf(container, '.hl-comment')).toEqual(['# ', 'Heat']);
  expect(textsOf(container, '.hl-output')).toEqual(['hot']);
  const pre = container.querySelector('pre').innerHTML;
  expect(pre.replace(/<span class="hl-\w+">([^<]*)<\/span>/g, '$1')).toBe(plain);
  expect(complaints).not.toHaveBeenCalled();
});

test.each([{ line: 4 }, { line: 4, text: 'echo' }, { line: 5 }])(
  'the elements and the focus stay when the colours arrive, with the mark %j',
  async (mark) => {
    const { container, colourIt } = await show({ mark, ids: new Map([[5, ['end']]]) });
    const before = [...container.querySelectorAll('pre, pre *')];
    const marked = container.querySelector('mark');
    marked.tabIndex = -1;
    marked.focus();
    colourIt();
    expect(before.filter((element) => !element.isConnected)).toEqual([]);
    expect(document.activeElement).toBe(marked);
  },
);

test('Copy takes the commands of a transcript', async () => {
  const user = userEvent.setup();
  (await show()).colourIt();
  await user.click(screen.getByRole('button', { name: 'Copy commands' }));
  expect(await navigator.clipboard.readText()).toBe('kiln --cone CONE\necho "hot" # Heat');
});
