/** @jest-config-loader esbuild-register */
import type { Config } from 'jest';

// nuqs ships as ES modules only, so the tests run as ES modules too. The node environment is the
// default because nuqs's loader needs a global Request; a test asks for jsdom in its docblock.
// `npm test` gives V8 more room for young objects, since loading modules anew for each file makes many.
const config: Config = {
  testMatch: ['<rootDir>/__tests__/**/*.test.ts?(x)'],
  testEnvironment: '<rootDir>/__tests__/support/node-environment.mjs',
  // These need PostgreSQL, which `npm run test:postgres` provides.
  testPathIgnorePatterns: process.env.TEST_DATABASE_URL ? [] : ['<rootDir>/__tests__/postgres/'],
  modulePathIgnorePatterns: ['<rootDir>/.next', '<rootDir>/dist/site'],
  extensionsToTreatAsEsm: ['.ts', '.tsx'],
  transform: {
    '\\.tsx?$': [
      'ts-jest',
      { useESM: true, tsconfig: { jsx: 'react-jsx', verbatimModuleSyntax: false } },
    ],
  },
  moduleNameMapper: {
    '^@/(.*)$': '<rootDir>/$1',
    '^server-only$': '<rootDir>/node_modules/server-only/empty.js',
  },
  setupFilesAfterEnv: ['<rootDir>/__tests__/support/setup.ts'],
  // Jest would leave one core idle, which is half of a small machine.
  maxWorkers: '100%',
  testTimeout: 60_000,
};

export default config;
