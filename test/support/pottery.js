// The manuals that the browser and command tests read.
import { gzipSync } from 'node:zlib';
import { PNG } from './files.js';
import { heading, image, INDEX_MARK, makeInfo } from './info.js';

const numbered = (count, make) => Array.from({ length: count }, (_, index) => make(index + 1)).join('');
const paragraphs = (count) => numbered(count, (number) => `Firing note ${number} stands here.\n\n`);

export const ODD_NAME = '50% of a/b? C# & “C++”, too';

/** In reading order, which is not file order. */
export const READING_ORDER = ['Top', 'Clay', 'Wedging', 'Drying', 'Glaze', 'Firing', ODD_NAME, 'Index'];

export function pottery({ edition = 'first', filler = 0 } = {}) {
  const nodes = [
    {
      name: 'Top',
      next: 'Clay',
      text: `${heading('Pottery')}This is the ${edition} edition.

* Menu:

* Clay::        What pots are made of.
* Glaze::       What covers them.
* Firing::
* \x7f${ODD_NAME}\x7f::
* Index::`,
    },
    {
      name: 'Clay',
      next: 'Glaze',
      prev: 'Top',
      text: `${heading('1 Clay')}Clay is mud with a future.(1)  For the heat see *note the last cone: cone ten.
Throwing has a manual too (*note (wheel)Pedal::), as have *note (emacs)Dired::
and *note (absent)Thing::.  *Note Nowhere::.

* Menu:

* Wedging::
* Drying::

   ---------- Footnotes ----------

   (1) Geologists disagree.`,
    },
    {
      name: 'Drying',
      up: 'Clay',
      prev: 'Wedging',
      text: `${heading('1.2 Drying', '=')}Dry it slowly.  陶器を乾\nかす。`,
    },
    { name: 'Wedging', up: 'Clay', next: 'Drying', text: `${heading('1.1 Wedging', '=')}Knead out the air.` },
    {
      name: 'Glaze',
      next: 'Firing',
      prev: 'Clay',
      text: `${heading('2 Glaze')}A glaze is a thin coat of glass that is melted onto the pot in the second
firing.  Pass ‘--color’ to tint it, or type ‘C-x C-f’.

 -- Function: glaze.mix (oxide, water)
     Stirs them.

     mix --color=celadon --thickness=2mm --and-a-line-too-long-for-any-phone-to-show --at-once

${image('src="figures/kiln.png" alt="A kiln" text="[kiln]\n[____]"')}

Figure 2.1: The ${edition} kiln.

Oxide          Colour
-----------------------------------
cobalt         blue
iron           brown`,
    },
    {
      name: 'Firing',
      prev: 'Glaze',
      text: `${heading('3 Firing')}${paragraphs(400)}@anchor{cone ten}Cone ten is the hottest.  *Note Clay::.\n\n${paragraphs(40)}`,
    },
    { name: ODD_NAME, text: `${heading('4 Odd')}${'a'.repeat(60)}! <script>window.pwned = 1</script>` },
    {
      name: 'Index',
      text: `${heading('Index')}${INDEX_MARK}\n* Menu:\n
* --color:                               Glaze.               (line   7)
* cone:                                  Firing.              (line 806)
* cone <1>:                              Clay.                (line   6)
${numbered(600, (number) => `* ${'klmnopqrst'[Math.floor((number - 1) / 60)]} note ${number}:  Firing.  (line ${4 + 2 * Math.min(number, 400)})\n`)}`,
    },
    ...Array.from({ length: filler }, (_, index) => ({
      name: `Filler ${index}`,
      text: `${heading(`Filler ${index}`)}The ${edition} filler.\n\n${paragraphs(100)}`,
    })),
  ];
  const preamble =
    'INFO-DIR-SECTION Crafts\nSTART-INFO-DIR-ENTRY\n* Pottery: (pottery).  Making pots.\nEND-INFO-DIR-ENTRY\n';
  return makeInfo(nodes, { file: 'pottery.info', preamble, variables: 'Info-documentlanguage: en_GB\n' });
}

export const WHEEL = makeInfo(
  [
    { name: 'Top', text: `${heading('The Wheel')}* Menu:\n\n* Pedal::` },
    { name: 'Pedal', text: `${heading('Pedal')}Press gently to centre the lump.` },
  ],
  { file: 'wheel.info' },
);

const DIR = `\x1f
File: dir,	Node: Top

* Menu:

Crafts
* Pottery: (pottery).           Making pots.
* wedge: (pottery)Wedging.      Knead clay.
* Weaving: (loom).              Not here.
`;

export function potteryFiles(options) {
  return {
    'pottery.info.gz': gzipSync(pottery(options)),
    'figures/kiln.png': PNG,
    'wheel.info': WHEEL,
    dir: DIR,
  };
}
