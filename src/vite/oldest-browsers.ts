import packageJson from '../../package.json' with { type: 'json' };

/** From package.json's browserslist, in the build's spelling: `chrome >= 111` is `chrome111`. */
export const OLDEST_BROWSERS = packageJson.browserslist.map((entry) => entry.replace(/(_saf)? >= /, ''));
