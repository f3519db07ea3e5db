// @vitest-environment jsdom
import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { afterEach, describe, expect, test } from 'vitest';
import { storedValue } from '../src/app/shared/stored-value.ts';
import { DEFAULT_DIALECT } from '../src/document/dialect.ts';
import { original } from '../src/document/original.ts';
import { typeset } from '../src/document/typeset.ts';
import { LONGEST_UNBROKEN } from '../src/render/inlines.tsx';
import { NodeContent } from '../src/render/node-content.tsx';
import { image } from './support/info.js';

afterEach(cleanup);

const NAMES = { has: (name) => name === 'Other', resolve: (name) => (name === 'Other' ? name : undefined) };
const PARAGRAPH =
  'The first line of this paragraph is as long as any line of it may be, and\nthe second holds ‘code’.';

/** The text starts on line 3. */
function show(text, { parse = typeset, ...given } = {}) {
  const tree = parse(
    { manual: 'm', name: 'Top', text: `Node: Top\n\n${text}\n`, anchors: [], dialect: DEFAULT_DIALECT },
    NAMES,
  );
  const options = {
    linkTo: ({ node }) => ({ href: `#${node}` }),
    images: new Map([['a.png', { url: 'a.png' }]]),
    ...given,
  };
  return render(<NodeContent tree={tree} options={options} />).container;
}

const marked = (container) =>
  [...container.querySelectorAll('mark')].map((mark) => mark.textContent).join('');

test.each([
  ['--color', true],
  ['find -print0', true],
  ['a-z', true],
  ['--width=COLS', true],
  ['ls --'.padEnd(LONGEST_UNBROKEN, 'a'), true],
  ['ls --'.padEnd(LONGEST_UNBROKEN + 1, 'a'), false],
  ['find-file', false],
  ['a - b', false],
])('the code %j is kept on one line: %s', (code, isUnbroken) =>
  expect(show(`Type ‘${code}’ now.`).querySelector('code').matches('.unbroken')).toBe(isUnbroken),
);

describe('marks', () => {
  test('a source line is marked inside a reflowed paragraph, and in the original', () => {
    expect(marked(show(PARAGRAPH, { mark: { line: 4 } }))).toBe('the second holds code.');
    expect(marked(show(PARAGRAPH, { mark: { line: 4 }, parse: original }))).toBe('the second holds ‘code’.');
  });

  test('a blank line gives way to the next', () =>
    expect(marked(show('One.\n\nTwo.', { mark: { line: 4 } }))).toBe('Two.'));

  test('a search hit marks just its text', () =>
    expect(marked(show(PARAGRAPH, { mark: { line: 4, text: 'SECOND' } }))).toBe('second'));

  test('the lines inside an image directive count', () => {
    expect(
      marked(show(`${image('src="a.png" text="1\n2\n3"')}\n\nOne.\n\nTwo.`, { mark: { line: 7 } })),
    ).toBe('One.');
  });
});

test('the original keeps every character, with links and images', () => {
  const text = '  See\t*note Other::.\n\n* Menu:\n\n* Label: Other.   Words.';
  const container = show(`${text}${image('src="a.png" alt="A"')}`, { parse: original });
  expect(container.textContent).toBe(`${text}\n`);
  expect(screen.getAllByRole('link').map((link) => link.textContent)).toEqual([
    '*note Other::',
    'Label: Other',
  ]);
  expect(screen.getByAltText('A').tagName).toBe('IMG');
});

test('an example can be copied', async () => {
  const user = userEvent.setup();
  show('Type:\n\n     fire  --now\n       --hot');
  await user.click(screen.getByRole('button', { name: 'Copy example' }));
  expect(await navigator.clipboard.readText()).toBe('fire  --now\n  --hot');
  expect((await screen.findByRole('button', { name: 'Copied' })).textContent).toBe('');
});

test('an image that fails to load gives way to its text', () => {
  const container = show(`See ${image('src="a.png" alt="A kiln"')} here.`);
  fireEvent.error(screen.getByRole('img'));
  expect([container.querySelector('img'), container.textContent]).toEqual([null, 'See A kiln here.']);
});

describe('stored values', () => {
  test('open as version 1 wrote them, with defaults for what is new', () => {
    localStorage.setItem('a', '{"version":1,"value":{"theme":"dark"}}');
    expect(storedValue('a', 1, { theme: 'system', added: true }).get()).toEqual({
      theme: 'dark',
      added: true,
    });
  });

  test('what cannot be read is set aside, not lost', () => {
    localStorage.setItem('b', '{"version":2,"value":[1]}');
    storedValue('b', 1, []).update(() => [2]);
    expect(localStorage.getItem('b:unreadable')).toBe('{"version":2,"value":[1]}');
  });

  test("a change starts from another tab's latest", () => {
    const [one, two] = [storedValue('c', 1, []), storedValue('c', 1, [])];
    one.update((list) => [...list, 1]);
    two.update((list) => [...list, 2]);
    expect(two.get()).toEqual([1, 2]);
  });
});
