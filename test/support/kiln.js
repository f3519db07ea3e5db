// A manual that defines things, for the tests of entries, linked code and colours.
import { heading, INDEX_MARK, makeInfo } from './info.js';

const filling = (word) =>
  `The ${word} is described at such length here that the page has to scroll.\n\n`.repeat(25);

/** `without` is a function that this edition no longer has. */
export function kiln({ without, filler = 0 } = {}) {
  const definitions = ['kiln-load', 'kiln-fire', 'kiln-cool']
    .filter((name) => name !== without)
    .map((name) => ` -- Function: ${name} kiln\n${filling(name).replace(/^(?=.)/gm, '     ')}`);
  const nodes = [
    { name: 'Top', text: `${heading('The Kiln')}* Menu:\n\n* Use::\n* Reference::\n* Index::` },
    {
      name: 'Use',
      next: 'Reference',
      text: `${heading('1 Use')}Call ‘kiln-fire’ when the shelves are full, and wait until it has done
its work.  *Note Options::.

     (defun fire-twice (kiln)
       "Fire KILN two times."
       (kiln-fire (kiln-fire kiln)))

${filling('use')}Soot is the first sign.

${filling('soot')}`,
    },
    {
      name: 'Reference',
      prev: 'Use',
      text: `${heading('2 Reference')}* Menu:\n\n* Functions::\n* Options::`,
    },
    {
      name: 'Functions',
      up: 'Reference',
      next: 'Options',
      text: heading('2.1 Functions', '=') + definitions.join(''),
    },
    {
      name: 'Options',
      up: 'Reference',
      prev: 'Functions',
      text: `${heading('2.2 Options', '=')}‘-s’\n‘--soak=HOURS’\n     Hold the heat.  Soot burns off meanwhile.

${heading('Rare ones', '-')}‘--salt’\n     Throw salt in.  *Note Use::.\n\n${filling('salt')}`,
    },
    {
      name: 'Index',
      text: `${heading('Index')}${INDEX_MARK}\n* Menu:\n
* holding the heat:                      Options.             (line   8)
* soot:                                  Use.                 (line  63)
* soot <1>:                              Use.                 (line  63)
* soot <2>:                              Options.             (line   8)`,
    },
    ...Array.from({ length: filler }, (_, index) => ({
      name: `Filler ${index}`,
      text: filling(`filler ${index}`),
    })),
  ];
  return makeInfo(nodes, { file: 'kiln.info' });
}
