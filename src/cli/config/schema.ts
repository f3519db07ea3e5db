// docs/config.schema.json is made from this; `npx vitest run -u` renews it.
import * as v from 'valibot';

const string = v.string('must be a string');
const text = v.pipe(string, v.nonEmpty('must not be empty'));
const like = (pattern: RegExp, what: string): v.GenericSchema<string> =>
  v.pipe(string, v.regex(pattern, `must be ${what}`));
const list = <Item extends v.GenericSchema>(item: Item): v.ArraySchema<Item, string> =>
  v.array(item, 'must be a list');
const key = <Value extends v.GenericSchema>(
  value: Value,
  description: string,
): v.OptionalSchema<v.GenericSchema<v.InferOutput<Value>>, undefined> =>
  v.optional(v.pipe(value, v.description(description)));

const address = like(
  /^(https?:\/\/|mailto:|[^:]*([/?#]|$))/,
  'an http, https or mailto address, or a relative one',
);
const image = like(/\.(svg|png|jpe?g|gif|webp|avif|ico)$/, 'an SVG, PNG, JPEG, GIF, WebP, AVIF or ICO file');
const colour = like(/^#([0-9a-fA-F]{3}){1,2}$/, 'a colour such as "#a32d2a"');

export const LINK = v.strictObject({ label: text, url: address });
export const VERSION = v.strictObject({
  label: text,
  url: address,
  manual: key(text, "The manual's name there, if it differs."),
  flat: key(
    v.boolean('must be true or false'),
    "Whether its pages lie straight in that folder, as texi2any's do. By default as on this site.",
  ),
});
export const MANUAL = v.strictObject({
  title: key(text, "Replaces the manual's own title."),
  language: key(
    like(/^[a-z]{2,3}([_-][A-Za-z0-9]{2,8})*$/, 'a language such as "de" or "pt-BR"'),
    'Its language.',
  ),
});

export const CONFIG = v.strictObject({
  $schema: key(text, 'Where an editor finds this schema.'),
  inputs: key(list(text), 'Info or Texinfo files, or folders to search for them.'),
  output: key(text, 'Where `build` writes the site.'),
  url: key(
    like(/^https?:\/\/[^\s/]\S*$/, 'an address that starts with http:// or https://'),
    "The site's public address.",
  ),
  flat: key(
    v.boolean('must be true or false'),
    "Put the only manual's pages straight into the site's folder.",
  ),
  title: key(text, "The site's name."),
  logo: key(image, 'An image for the header.'),
  icon: key(image, "An image for the browser's tab. By default the logo."),
  accent: key(colour, 'The colour of links and controls.'),
  darkAccent: key(colour, 'The same in the dark theme. By default a lighter `accent`.'),
  styleSheet: key(like(/\.css$/, 'a .css file'), "A style sheet that follows Infolio's own."),
  links: key(list(LINK), 'Links for the header.'),
  footer: key(text, 'Text for the foot of every page.'),
  versions: key(
    list(VERSION),
    'The versions or languages to switch between, each with the address of its site.',
  ),
  version: key(
    text,
    'The label in `versions` that this site has. By default the one whose address is `url`.',
  ),
  manuals: key(v.record(string, MANUAL), 'Titles and languages, by the name of the manual.'),
  htmlxref: key(list(text), 'htmlxref.cnf files that say where other manuals are on the web.'),
  include: key(list(text), 'More folders for the included files and images of Texinfo source, as -I.'),
  define: key(list(text), 'Texinfo flags, each "NAME" or "NAME VALUE", as -D.'),
  ignore: key(list(text), 'Targets whose references are not checked: "Node", "(manual)Node" or "(manual)".'),
});

export type Config = v.InferOutput<typeof CONFIG>;
