// Private PostgreSQL clusters on loopback, from the programs installed on this machine.
import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { chmodSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';
import { freePort } from './ports.mjs';

const DEBIAN = '/usr/lib/postgresql';

function run(program, args) {
  const version = existsSync(DEBIAN) && readdirSync(DEBIAN).sort((a, b) => b - a)[0];
  const command = [version ? join(DEBIAN, version, 'bin', program) : program, ...args];
  // PostgreSQL refuses to run as root.
  const [file, ...rest] =
    process.getuid?.() === 0 ? ['runuser', '-u', 'postgres', '--', ...command] : command;
  return promisify(execFile)(file, rest, { cwd: tmpdir() });
}

export async function query(url, statement) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(statement)).rows;
  } finally {
    await client.end();
  }
}

export async function createDatabase(serverUrl) {
  const name = `cardsift_${randomBytes(6).toString('hex')}`;
  await query(serverUrl, `create database ${name}`);
  return serverUrl.replace(/[^/]*$/, name);
}

/** A new cluster, or with `replicaOf` a streaming replica of one. */
export async function startCluster({ replicaOf } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'cardsift-postgres-'));
  chmodSync(folder, 0o777);
  const [data, port] = [join(folder, 'data'), await freePort()];
  if (replicaOf) {
    await run('pg_basebackup', ['-d', replicaOf.url, '-D', data, '-R', '-c', 'fast', '--no-sync']);
  } else {
    // Danish sorts "aa" after "z", so any order that leans on the locale shows.
    const locale = ['--locale=C.UTF-8', '--locale-provider=icu', '--icu-locale=da'];
    await run('initdb', [
      '-D',
      data,
      '-U',
      'postgres',
      '-A',
      'trust',
      '-E',
      'UTF8',
      '--no-sync',
      ...locale,
    ]);
  }
  // Without fsync a cluster still survives its own crash, though not the machine's.
  const options = `-p ${port} -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c max_connections=300 -c fsync=off`;
  const cluster = {
    port,
    url: `postgres://postgres@127.0.0.1:${port}/postgres`,
    start: () =>
      run('pg_ctl', ['start', '-w', '-D', data, '-l', join(folder, 'log'), '-o', options]),
    crash: () => run('pg_ctl', ['stop', '-D', data, '-m', 'immediate']),
    async remove() {
      if (existsSync(join(data, 'postmaster.pid'))) await cluster.crash();
      rmSync(folder, { recursive: true, force: true });
    },
  };
  await cluster.start();
  return cluster;
}
