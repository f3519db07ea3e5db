// For ESLint. Its compat plugin knows newer globals, but not newer members such as `URL.canParse`.
import data from '@mdn/browser-compat-data' with { type: 'json' };
import packageJson from '../../package.json' with { type: 'json' };

const OLDEST = packageJson.browserslist.map((entry) => entry.replace('ios_saf', 'safari_ios').split(' >= '));
/** The objects that the code handles, whose own members are checked too. */
const HANDLED =
  /^(Document|Element|HTMLElement|HTMLDialogElement|Blob|Response|ReadableStream|URL|URLSearchParams)$/;

function isOld({ __compat: { support } }) {
  const isSince = ({ version_added: added }, oldest) => added && parseFloat(added.replace('≤', '')) <= oldest;
  return OLDEST.every(([browser, oldest]) =>
    [support[browser]].flat().some((each) => isSince(each, Number(oldest))),
  );
}

const members = [data.api, data.javascript.builtins].flatMap((group) =>
  Object.entries(group).flatMap(([object, own]) =>
    Object.entries(own)
      .filter(([, member]) => member.__compat)
      .map(([name, member]) => ({ object, name, isOld: isOld(member) })),
  ),
);
const oldNames = new Set(members.filter((member) => member.isOld).map(({ name }) => name));
// Our own files and images have `bytes`, which the rule cannot tell from Blob's.
oldNames.add('bytes');
const message = "The oldest browsers in package.json's browserslist lack it.";

/** Options for `no-restricted-properties`. */
export const NEWER_MEMBERS = [
  ...new Map(
    members
      .filter((member) => !member.isOld)
      .flatMap(({ object, name }) => {
        if (name.endsWith('_static'))
          return [[`${object}.${name}`, { object, property: name.slice(0, -7), message }]];
        return HANDLED.test(object) && !oldNames.has(name) ? [[name, { property: name, message }]] : [];
      }),
  ).values(),
];
