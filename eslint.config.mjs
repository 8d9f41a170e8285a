import js from '@eslint/js';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Imports point one way: each folder of src-main may use only those listed for it. */
const LAYERS = {
  domain: [],
  platform: ['domain'],
  solver: ['domain'],
  atlas: ['domain', 'platform'],
  imports: ['domain', 'platform'],
  bathymetry: ['domain', 'platform', 'imports'],
  reports: ['domain', 'platform', 'atlas', 'solver'],
  store: ['domain', 'platform', 'bathymetry'],
  workers: ['domain', 'platform', 'atlas', 'solver', 'reports'],
  service: ['domain', 'platform', 'atlas', 'imports', 'bathymetry', 'reports', 'store', 'workers'],
  desktop: ['domain', 'platform', 'service'],
  cli: ['domain', 'platform', 'service'],
};

const restrict = (files, patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } });

const layerRules = Object.entries(LAYERS).map(([layer, allowed]) => {
  const others = Object.keys(LAYERS).filter((other) => other !== layer && !allowed.includes(other));
  const patterns = [
    { regex: `^(\\.\\./)+(${others.join('|')})/`, message: `${layer}/ may not depend on that folder.` },
  ];
  if (layer !== 'desktop') patterns.push({ regex: '^electron$', message: 'Only desktop/ uses Electron.' });
  if (layer === 'domain' || layer === 'solver') patterns.push({ regex: '^node:', message: `${layer}/ does no I/O.` });
  return restrict([`src-main/${layer}/**`], patterns);
});

export default ts.config(
  { ignores: ['out', 'dist', 'demo-output', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  ts.configs.recommended,
  vue.configs['flat/essential'],
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['**/*.vue'],
    languageOptions: { parserOptions: { parser: ts.parser } },
    rules: { 'vue/no-v-html': 'error' },
  },
  {
    files: ['src-main/**/*.ts', 'src-renderer/**/*.{ts,vue}'],
    rules: {
      'no-undef': 'off',
      eqeqeq: 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['src-main/solver/**/*.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'VariableDeclaration:has(ObjectPattern > Property[key.name=/^(words|floats)$/]) ~ * CallExpression[callee.property.name=/^allocate/]',
          message: 'Allocating may replace the engine’s `words` and `floats`: read them afterwards.',
        },
      ],
    },
  },
  ...layerRules,
  restrict(
    ['src-renderer/**'],
    [{ regex: '^(node:|electron$)|src-main/', message: 'The renderer has only @domain and the types of @api.' }],
  ),
);
