import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatInfoUri, parseInfoUri } from '../src/address/info-uri.ts';
import { manualNameOfFile } from '../src/address/manual-name.ts';
import { nodeOfPageName, pageFragment, pageName } from '../src/address/page-name.ts';
import { formatAddress, parseAddress } from '../src/address/site-address.ts';
import { webHomeOf } from '../src/address/web-home.ts';

const PRESS = { manual: 'emacs', node: 'Dissociated Press' };
const anyName = fc.oneof(fc.string({ minLength: 1 }), fc.string({ unit: 'binary', minLength: 1 }));

describe('info: URIs', () => {
  test.each([
    'info:emacs#Dissociated%20Press',
    'info:///usr/info/emacs#Dissociated%20Press',
    'info://localhost/usr/info/emacs.info.gz#Dissociated%20Press',
    'info:emacs#Dissociated Press',
    'info:(emacs)Dissociated%20Press',
    'info:/emacs/Dissociated Press',
    '(emacs) Dissociated Press',
    ' web+INFO:emacs#Dissociated%20Press\n',
  ])('reads %j', (text) => expect(parseInfoUri(text)).toEqual(PRESS));

  test.each([
    ['info:emacs', { manual: 'emacs', node: 'Top' }],
    ['info:/emacs/', { manual: 'emacs', node: 'Top' }],
    ['info:', { manual: 'dir', node: 'Top' }],
    ['info:emacs/efaq?line=12#50% off', { manual: 'emacs/efaq', node: '50% off', line: 12 }],
    ['(m)C# mode', { manual: 'm', node: 'C# mode' }],
    ['https://example.org/', undefined],
  ])('reads %j', (text, uri) => expect(parseInfoUri(text)).toEqual(uri));

  test('any node name survives a round trip', () => {
    const survives = (node, line) =>
      void expect(parseInfoUri(formatInfoUri({ manual: 'm', node, line }))).toEqual({
        manual: 'm',
        node,
        line,
      });
    fc.assert(
      fc.property(anyName, fc.option(fc.integer({ min: 1, max: 9999 }), { nil: undefined }), survives),
      { seed: 1 },
    );
  });
});

describe('site addresses', () => {
  test.each([
    ['emacs/#Dissociated%20Press', { via: 'path', ...PRESS }],
    ['emacs#Dissociated%20Press', { via: 'path', ...PRESS }],
    ['emacs/index.html#Dissociated%20Press', { via: 'path', ...PRESS, holder: 'Top' }],
    ['emacs/Dissociated-Press.html', { via: 'path', ...PRESS, holder: PRESS.node }],
    ['emacs/Dissociated-Press.html#at.a%20b', { via: 'path', ...PRESS, holder: PRESS.node, at: 'a b' }],
    ['emacs/Dissociated-Press.html#index-a', { via: 'path', ...PRESS, holder: PRESS.node, id: 'index-a' }],
    ['emacs/?line=12#Dissociated%20Press', { via: 'path', ...PRESS, line: 12 }],
    ['?info:emacs#Dissociated%20Press', { via: 'uri', ...PRESS }],
    ['?info:emacs?line=12#Dissociated%20Press', { via: 'uri', ...PRESS, line: 12 }],
    ['?info:emacs&utm_source=x#Dissociated%20Press', { via: 'uri', ...PRESS }],
    ['?info%3Aemacs%23Dissociated%2520Press', { via: 'uri', ...PRESS }],
    ['?web%2Binfo%3Aemacs%3Fline%3D3%23Dissociated%2520Press', { via: 'uri', ...PRESS, line: 3 }],
    ['?(emacs)Dissociated%20Press', { via: 'uri', ...PRESS }],
    ['?info:/emacs/Dissociated%20Press', { via: 'uri', ...PRESS }],
    ['?url=https://a.example/m.info#N', { via: 'url', manual: 'https://a.example/m.info', node: 'N' }],
    ['', { via: 'path', manual: '', node: 'Top' }],
    ['index.html', { via: 'path', manual: '', node: 'Top', holder: 'Top' }],
  ])('reads %j', (text, address) => expect(parseAddress(text)).toEqual(address));

  test("any address survives the browser's own URL parser", () => {
    const root = 'https://a.example/docs/';
    const address = fc.record(
      {
        via: fc.constantFrom('path', 'uri', 'url'),
        manual: fc.constantFrom('m', 'python3.11', 'g++ & co', 'é%41'),
        node: anyName,
        line: fc.integer({ min: 1, max: 9999 }),
        mark: anyName,
        search: fc.record({
          query: anyName,
          kind: fc.constantFrom('all', 'regex'),
          everywhere: fc.boolean(),
        }),
      },
      { requiredKeys: ['via', 'manual', 'node'] },
    );
    fc.assert(
      fc.property(
        address,
        (given) =>
          void expect(parseAddress(new URL(formatAddress(given), root).href.slice(root.length))).toEqual(
            given,
          ),
      ),
      { seed: 2 },
    );
  });
});

test.each([
  ['a/python3.11.info.gz', 'python3.11'],
  ['gcc-info', 'gcc'],
  ['tar.inf.xz', 'tar'],
  ['dirvish', 'dirvish'],
])('%s is the manual %s', (file, name) => expect(manualNameOfFile(file)).toBe(name));

test.each([
  ['Top', 'index', 'Top'],
  ['A node --- with _%', 'A-node-_002d_002d_002d-with-_005f_0025', 'A-node-_002d_002d_002d-with-_005f_0025'],
  ['@code', '_0040code', 'g_t_0040code'],
  ['x😀', 'x__01f600', 'x__01f600'],
])("texi2any's names for %j", (node, file, fragment) => {
  expect([pageName(node), pageFragment(node), nodeOfPageName(file), nodeOfPageName(fragment)]).toEqual([
    file,
    fragment,
    node,
    node,
  ]);
});

test('a given web home overrides the built-in one', () => {
  expect(webHomeOf('emacs', 'Dired', new Map())).toBe(
    'https://www.gnu.org/software/emacs/manual/html_node/emacs/Dired.html#Dired',
  );
  expect(
    webHomeOf('emacs', 'Dired', new Map([['emacs', { url: 'https://a.example/e.html', split: false }]])),
  ).toBe('https://a.example/e.html#Dired');
  expect(webHomeOf('constructor', 'Top', new Map())).toBeUndefined();
});
