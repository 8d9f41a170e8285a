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
  reports: ['domain', 'platform', 'atlas', 'imports', 'solver'],
  store: ['domain', 'platform', 'bathymetry'],
  workers: ['domain', 'platform', 'atlas', 'solver', 'reports'],
  service: ['domain', 'platform', 'atlas', 'imports', 'bathymetry', 'reports', 'store', 'workers'],
  desktop: ['domain', 'platform', 'service'],
  cli: ['domain', 'platform', 'service'],
};

/** The parts of solver/. Each may use those before it, and is entered only through its index.ts. */
const SOLVER_PARTS = ['pricing', 'fields', 'shaping', 'topology', 'studies'];
/** They price and check routes, and must not need a mesh or a search for it. */
const PRICING_ONLY = ['src-main/reports/**', 'src-main/workers/route-pricer.ts', 'src-main/workers/route.worker.ts'];

const restrict = (files, patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } });

function patternsOfLayer(layer) {
  const others = Object.keys(LAYERS).filter((other) => other !== layer && !LAYERS[layer].includes(other));
  const patterns = [
    { regex: `^(\\.\\./)+(${others.join('|')})/`, message: `${layer}/ may not depend on that folder.` },
    {
      regex: `^(\\.\\./)+solver/(${SOLVER_PARTS.join('|')})/`,
      message: 'A part of the solver is entered through its index.ts.',
    },
  ];
  if (layer !== 'desktop') patterns.push({ regex: '^electron$', message: 'Only desktop/ uses Electron.' });
  if (layer === 'domain' || layer === 'solver') patterns.push({ regex: '^node:', message: `${layer}/ does no I/O.` });
  return patterns;
}

const intoParts = (parts, ending) => `^(\\./|(\\.\\./)+)(${parts.join('|')})${ending}`;
const pastIndex = {
  regex: intoParts(SOLVER_PARTS, '/'),
  message: 'A part of the solver is entered through its index.ts.',
};

const layerRules = [
  ...Object.keys(LAYERS).map((layer) => restrict([`src-main/${layer}/**`], patternsOfLayer(layer))),
  restrict(['src-main/solver/*.ts'], [...patternsOfLayer('solver'), pastIndex]),
  ...SOLVER_PARTS.map((part, i) =>
    restrict(
      [`src-main/solver/${part}/**`],
      [
        ...patternsOfLayer('solver'),
        pastIndex,
        {
          regex: intoParts([...SOLVER_PARTS.slice(i + 1), 'solve'], '$'),
          message: `${part}/ may not use a later part.`,
        },
      ],
    ),
  ),
  ...PRICING_ONLY.map((files) =>
    restrict(
      [files],
      [
        ...patternsOfLayer(files.split('/')[1]),
        { regex: '/solver/(?!pricing$)', message: 'Reports and the editor use pricing alone.' },
      ],
    ),
  ),
];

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
