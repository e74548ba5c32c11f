// Installs and builds whatever is missing or out of date, so that `npm start` and `npm test` work
// alone on a fresh clone. It runs before any package is installed, so it is plain JavaScript.
// Usage: node scripts/ensure.mjs packages | command | site
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';

process.chdir(join(import.meta.dirname, '..'));

/** @param {string} path @returns {string[]} */
function filesUnder(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}

/** @param {string} command @param {string[]} args */
function run(command, args) {
  // Progress goes to standard error, so that a command's own output can be piped.
  const shell = command === 'npm' && process.platform === 'win32';
  const { status } = spawnSync(command, args, { stdio: ['ignore', 2, 2], shell });
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Runs a step unless its inputs are as they were when it last succeeded.
 * @param {{ stamp: string, inputs: string[], make: () => void }} step
 */
function ensure({ stamp, inputs, make }) {
  const hash = createHash('sha256').update(process.versions.modules);
  for (const file of inputs.flatMap(filesUnder)) hash.update(file).update(readFileSync(file));
  const digest = hash.digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  rmSync(stamp, { force: true });
  make();
  writeFileSync(stamp, digest);
}

/** Whether someone has already run `npm install` for this lockfile and this Node. */
function isInstalled() {
  const packagesOf = (file) => JSON.parse(readFileSync(file, 'utf8')).packages;
  if (!existsSync('node_modules/.package-lock.json')) return false;
  const installed = packagesOf('node_modules/.package-lock.json');
  const complete = Object.entries(packagesOf('package-lock.json')).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  );
  const probe = "new (require('better-sqlite3'))(':memory:')";
  return complete && spawnSync(process.execPath, ['-e', probe]).status === 0;
}

const SHARED = ['lib', 'types', 'package.json', 'package-lock.json', 'tsconfig.json'];

const STEPS = {
  packages: {
    stamp: 'node_modules/.cardsift-stamp',
    inputs: ['package-lock.json'],
    make() {
      if (isInstalled()) return;
      console.error('Installing the packages, which takes a few minutes.');
      run('npm', ['ci', '--include=dev', '--no-audit', '--no-fund']);
    },
  },
  command: {
    stamp: 'dist/.stamp',
    inputs: ['scripts', ...SHARED],
    make: () => run(process.execPath, ['scripts/bundle.mjs']),
  },
  next: {
    stamp: '.next/.stamp',
    inputs: [
      'app',
      'components',
      'public',
      'instrumentation.ts',
      'middleware.ts',
      'next.config.ts',
      ...SHARED,
    ],
    make: () => run(process.execPath, ['scripts/next.mjs', 'build']),
  },
  site: {
    stamp: 'dist/site/.stamp',
    inputs: ['.next/BUILD_ID', 'scripts/copy-site.mjs'],
    make: () => run(process.execPath, ['scripts/copy-site.mjs']),
  },
};

// npm runs `prepare` to pack or to install from git, where the package needs its build. It also runs
// it after every install in a checkout, the one above included, where it does not.
const { npm_lifecycle_event: event, npm_command: command, INIT_CWD: typedIn = '' } = process.env;
const isInCheckout = !relative(process.cwd(), typedIn).startsWith('..');
if (event === 'prepare' && isInCheckout && !['pack', 'publish'].includes(command)) process.exit(0);

for (const [name, step] of Object.entries(STEPS)) {
  ensure(step);
  if (name === process.argv[2]) break;
}
