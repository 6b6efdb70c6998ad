import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { structure } from './scripts/lint-rules.js';

/** Imports point one way: a layer may use itself and those below it. */
const LAYERS = [
  ['export', 'practice'],
  ['driver'],
  ['storage'],
  ['view'],
  ['print'],
  ['checker', 'languages'],
  ['definition'],
  ['parser', 'notation'],
  ['kernel'],
  ['base'],
];
/** They stand on all the layers, and nothing imports them. */
const TOPS = ['app', 'cli', 'testing'];

const TESTS = ['**/*.test.{ts,tsx}', '**/cases/**', 'src/testing/**'];

const LANGUAGES = readdirSync(new URL('src/languages', import.meta.url), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);

/** A selector, unlike no-restricted-imports, also sees `import()`. */
function forbid(pattern, message) {
  return { selector: `[source.value=/${pattern.replaceAll('/', '\\u002F')}/]`, message };
}

function importsOf(files, allowed) {
  const others = [...TOPS, ...LAYERS.flat()].filter((folder) => !allowed.includes(folder));
  const restrictions = [
    forbid(
      `^(\\.\\.?/)+(${others.join('|')})/`,
      `Imports point one way. This file may import only from ${allowed.join(', ')}.`,
    ),
    forbid(
      `(^\\.\\.?|/languages)/(${LANGUAGES.join('|')})/`,
      'Nothing may know a particular language. Go through languages/index.ts.',
    ),
  ];
  if (!allowed.includes('cli')) restrictions.push(forbid('^node:', 'This also runs in a browser.'));
  return {
    files: [files],
    ignores: TESTS,
    rules: { 'no-restricted-syntax': ['error', ...restrictions] },
  };
}

export default defineConfig(
  globalIgnores(['dist', 'test-results', 'playwright-report']),
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    // Rules can arrive in a link, so no text is ever run as code.
    rules: { 'no-eval': 'error', 'no-implied-eval': 'error', 'no-new-func': 'error' },
  },
  { files: ['**/*.{ts,tsx}'], extends: [ts.configs.recommended] },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [ts.configs.strictTypeChecked],
    plugins: { structure },
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      'structure/no-import-circles': 'error',
      'structure/unique-type-names': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': [
        'error',
        { ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true },
      ],
      // Spreading a string gives its code points, which is what tables of symbols need.
      '@typescript-eslint/no-misused-spread': ['error', { allow: ['string'] }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  { files: ['src/app/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  importsOf('src/index.ts', LAYERS.flat()),
  TOPS.map((top) => importsOf(`src/${top}/**/*.{ts,tsx}`, [top, ...LAYERS.flat()])),
  LAYERS.flatMap((layer, index) =>
    layer.map((folder) => importsOf(`src/${folder}/**/*.{ts,tsx}`, LAYERS.slice(index).flat())),
  ),
);
