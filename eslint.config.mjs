import { FlatCompat } from '@eslint/eslintrc';
import typescript from 'typescript-eslint';

const PURE = ['types', 'lib/format', 'lib/games', 'lib/prices', 'lib/query'];
const SERVER = [...PURE, 'lib/settings', 'lib/log', 'lib/process-wide', 'lib/workers'];
const READING = [...SERVER, 'lib/catalogue', 'lib/live', 'lib/url', 'lib/site/site'];

/** What each folder may import besides itself. docs/architecture.md gives the reasons. */
const MAY_IMPORT = {
  types: [],
  'lib/format': ['types'],
  'lib/games': ['types', 'lib/format'],
  'lib/prices': ['types', 'lib/format'],
  'lib/query': ['types', 'lib/format', 'lib/games'],
  'lib/url': ['types', 'lib/format'],
  'lib/saved': [...PURE, 'lib/url'],
  'lib/catalogue': PURE,
  'lib/identify': [...PURE, 'lib/catalogue'],
  'lib/holdings': [...PURE, 'lib/catalogue', 'lib/identify'],
  'lib/sources': SERVER,
  'lib/live': [...SERVER, 'lib/sources', 'lib/catalogue'],
  'lib/sync': [...SERVER, 'package.json', 'lib/sources', 'lib/catalogue', 'lib/live'],
  'lib/search': [...READING, 'lib/identify'],
  'lib/browse': [...READING, 'lib/search'],
  'lib/feed': [...READING, 'lib/search'],
  'lib/lists': [...PURE, 'lib/catalogue', 'lib/identify', 'lib/holdings', 'lib/url', 'lib/search'],
  'lib/collection': [...READING, 'lib/identify', 'lib/holdings', 'lib/search', 'lib/lists'],
  'lib/backup': [...SERVER, 'lib/catalogue', 'lib/sources', 'lib/collection'],
  'lib/site': [
    ...READING,
    'lib/backup',
    'lib/sources',
    'lib/sync',
    'lib/search',
    'lib/lists',
    'lib/collection',
  ],
  components: [...PURE, 'lib/url', 'lib/saved'],
};

const importRules = Object.entries(MAY_IMPORT).map(([folder, allowed]) => ({
  files: [`${folder}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^@/(?!(${[folder, ...allowed].join('|')})(/|$))`,
            message: `${folder} may import only: ${allowed.join(', ') || 'nothing'}.`,
          },
          { regex: '^\\.\\./', message: 'Import from another folder with "@/".' },
        ],
      },
    ],
  },
}));

const config = [
  { ignores: ['.next', 'dist', 'test-results', 'coverage', 'next-env.d.ts'] },
  ...new FlatCompat({ baseDirectory: import.meta.dirname }).extends('next/core-web-vitals'),
  ...typescript.configs.strict,
  {
    files: ['**/*.ts', '**/*.tsx'],
    ignores: ['__tests__/**'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  ...importRules,
];

export default config;
