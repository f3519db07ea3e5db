import { expect, test } from 'vitest';
import { webAddressReader, webHomeOf } from '../src/address/web-home.ts';

const homes = new Map([['kiln', { url: 'https://kiln.example/manual.html', split: false }]]);
const read = webAddressReader(['sed', 'emacs', 'kiln'], homes);
const GNU = 'https://www.gnu.org/software';

test.each(['sed', 'emacs', 'kiln'])('the web addresses of %s lead back to its nodes', (manual) => {
  for (const node of ['Top', 'Two words', '1-2 größer'])
    expect(read(webHomeOf(manual, node, homes))).toEqual({ manual, node });
});

test.each([
  ['http://gnu.org/software/sed/manual/html_node/A-b.html#index-c', 'sed', 'A b'],
  [`${GNU}/sed/manual/sed.html#A-b`, 'sed', 'A b'],
  [`${GNU}/sed/manual/`, 'sed', 'Top'],
  [`${GNU}/emacs/manual/html_mono/emacs.html#Dired`, 'emacs', 'Dired'],
])('%s is (%s)%s', (url, manual, node) => {
  expect(read(url)).toEqual({ manual, node });
});

test.each([
  `${GNU}/sed/`,
  `${GNU}/sed/manual/sed.pdf`,
  `${GNU}/sed/manual/sed.html#index-c`,
  `${GNU}/tar/manual/html_node/A.html`,
  `${GNU}/emacs/manual/html_node/elisp/A.html`,
])('%s stays on the web', (url) => {
  expect(read(url)).toBeUndefined();
});
