// A manual with every kind of entry, for the tests of entries and search.
import { heading, image, INDEX_MARK, makeInfo } from './info.js';

export const STUDIO_NODES = [
  {
    name: 'Top',
    text: `${heading('Studio')}* Menu:

* News::
* stack invocation::    Arrange the shelves.
* fire invocation::     Harden the ware.
* Library::
* Keys::
* Care::
* Index::`,
  },
  {
    name: 'News',
    text: `${heading('1 News')}The function ‘mix-glaze’ is faster, and ‘mix-glaze’ takes less water.  Use
‘mix-glaze’ with ‘weigh()’, ‘sieve’, ‘foo’, ‘soak-time’ and ‘wedge’.  To sieve
is wise.  Pass ‘--dry-run’ to see.  The C version of ‘quench()’ differs.

     (mix-glaze 1)`,
  },
  {
    name: 'stack invocation',
    text: `${heading('2 ‘stack’: Load a kiln')}Loads the kiln.

* Menu:

* Ordering::`,
  },
  {
    name: 'Ordering',
    up: 'stack invocation',
    text: `${heading('2.1 Ordering', '=')}‘-s’
     Print the space that is left.

‘-S’
‘--sort=size’
     Put the largest pots at the bottom.

‘--sort=age’
     Put the driest pots first, unlike ‘--sort=size’.

‘--color[=WHEN]’
     Tint the plan.  It needs no ‘--dry-run’.

‘-n, --dry-run’
     Move nothing, as with ‘--dry-run’ anywhere.`,
  },
  {
    name: 'fire invocation',
    text: `${heading('3 ‘fire’: Heat a kiln')}‘-S’
     Soak at the peak.  Compare the ‘--vent’ option of ‘stack’.

‘--vent’
     Open the damper.`,
  },
  {
    name: 'Library',
    text: `${heading('4 Library')} -- Function: mix-glaze oxide water
 -- Function: mix-glaze recipe
     Stirs them.  ‘mix-glaze’ never splashes, and calls ‘weigh’.

 -- Function: weigh pot
     Gives the mass before ‘mix-glaze’ is used.

 -- Class: shelf (height)
     Holds pots.

      -- Method: get (place)
          Gives one pot.

${heading('Odds and ends', '=')} -- Method: Rack.get (place)
     Gives one tile.

 -- Function: sieve mesh
 -- Function: foo
 -- Function: quench pot
 -- Function: soak-time kiln
 -- Variable: soak-time
     Others.`,
  },
  {
    name: 'Keys',
    text: `${heading('5 Keys')}‘C-x C-f’
     Find a recipe.
‘C-x <RET> f’
     Fetch it.
‘wedge’
     Knead it.

Bindings are written KEY => COMMAND, also in C++ programs.  陶器を乾
かす。@anchor{cone ten}`,
  },
  {
    name: 'Care',
    text: `${heading('6 Care')}Brushes last longer when they are washed.  A cracked bowl is repaired
with lacquer and gold, in the second
firing at the latest.  Gold is dear, and a bowl is cheap.  Set ‘kilnctl’ to
‘slow’ first.  *Note the blending of oxides: Library.

${image('src="hidden-picture.png"')}`,
  },
  {
    name: 'Index',
    text: `${heading('Index')}Entries are alphabetised by their first letter.

${INDEX_MARK}
* Menu:

* -S:                                    Ordering.            (line   9)
* -S <1>:                                fire invocation.     (line   6)
* get() (studio.Rack method):            Library.             (line  22)
* kintsugi:                              Care.                (line   6)
* mix-glaze:                             News.                (line   6)
* mix-glaze <1>:                         Library.             (line   8)
* mix-glaze <2>:                         Library.             (line   7)
* tools, cleaning:                       Care.                (line   6)`,
  },
];

export const STUDIO = makeInfo(STUDIO_NODES, { file: 'studio.info' });
