import js from '@eslint/js';
import compat from 'eslint-plugin-compat';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { NEWER_MEMBERS } from './test/support/newer-apis.js';

/** A folder under src/ imports only from those before it. The last two stand side by side. */
const LAYERS = [
  'address',
  'format',
  'document',
  'html',
  'math',
  'entries',
  'highlight',
  'search',
  'library',
  'render',
  'api',
  'app',
  'cli',
];
const ALSO_FORBIDDEN = { app: ['api'], cli: ['app'] };
const PORTABLE = LAYERS.slice(0, LAYERS.indexOf('render'));

/** In app/, a feature imports only from shared/. routes/ puts the features together. */
const FEATURES = [
  'bookmarks',
  'contents',
  'directory',
  'import',
  'keys',
  'offline',
  'reading',
  'search',
  'settings',
];
const APP_ZONES = [
  ...FEATURES.map((feature) => [feature, ['shared']]),
  ['shared', ['worker/library-service.ts']],
  ['worker', []],
].map(([folder, allowed]) => ({
  target: `src/app/${folder}`,
  from: 'src/app',
  except: [folder, ...allowed].map((path) => `./${path}`),
  message: 'Only routes/ may put features together; see docs/architecture.md.',
}));

function layerRules(layer, { mayUseNode }) {
  const later = [...LAYERS.slice(LAYERS.indexOf(layer) + 1), ...(ALSO_FORBIDDEN[layer] ?? [])];
  const patterns = [
    { regex: `^(\\.\\./)+(${later.join('|')})/`, message: 'Data flows one way; see docs/architecture.md.' },
    ...(mayUseNode ? [] : [{ regex: '^node:', message: 'This code also runs in browsers.' }]),
    ...(PORTABLE.includes(layer) ? [{ regex: '^react', message: 'React starts at render/.' }] : []),
  ];
  const forbiddenGlobals = [
    ...(mayUseNode ? [] : ['process', 'Buffer']),
    ...(PORTABLE.includes(layer) ? ['window', 'document', 'location', 'navigator', 'localStorage'] : []),
  ];
  return {
    'no-restricted-imports': ['error', { patterns }],
    'no-restricted-globals': ['error', ...forbiddenGlobals],
  };
}

export default defineConfig(
  globalIgnores(['dist', 'test-results']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    // The Info format is made of control characters.
    rules: { 'no-control-regex': 'off' },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    extends: [typescript.configs.recommendedTypeChecked, reactHooks.configs.flat.recommended],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/method-signature-style': 'error',
      // An async function without await turns what it throws into a rejection, as its interface promises.
      '@typescript-eslint/require-await': 'off',
      'no-restricted-syntax': [
        'error',
        {
          selector: 'JSXAttribute[name.name="dangerouslySetInnerHTML"]',
          message: "A manual's text stays text.",
        },
      ],
    },
  },
  // All but the command also runs in the browsers that package.json's browserslist names.
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: ['src/{cli,vite}/**', '**/*.node.ts', 'src/api/{node,disk-source}.ts'],
    extends: [compat.configs['flat/recommended']],
    rules: { 'no-restricted-properties': ['error', ...NEWER_MEMBERS] },
  },
  // Playwright reads a fixture's needs from its destructured argument, even when there are none.
  { files: ['test/browser/fixtures.ts'], rules: { 'no-empty-pattern': 'off' } },
  LAYERS.map((layer) => ({
    files: [`src/${layer}/**`],
    rules: layerRules(layer, { mayUseNode: layer === 'cli' }),
  })),
  {
    files: ['src/{app,library}/**/*.{ts,tsx}'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
      'import-x/resolver-next': [createNodeResolver()],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones: APP_ZONES }],
    },
  },
  { files: ['src/format/**/*.node.ts'], rules: layerRules('format', { mayUseNode: true }) },
  { files: ['src/api/{node,disk-source}.ts'], rules: layerRules('api', { mayUseNode: true }) },
);
