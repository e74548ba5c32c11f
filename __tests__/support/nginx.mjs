// The nginx configuration of docs/deploying.md, on loopback, before a site.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from './ports.mjs';

/** @param {string} root The project's folder. @param {string} siteUrl */
export async function startNginx(root, siteUrl) {
  const [folder, port] = [mkdtempSync(join(tmpdir(), 'cardsift-nginx-')), await freePort()];
  chmodSync(folder, 0o777);
  const documented = /```nginx\n(.*?)```/s
    .exec(readFileSync(join(root, 'docs/deploying.md'), 'utf8'))[1]
    .replace('/var/cache/nginx/cardsift', join(folder, 'cache'))
    .replace('/var/log/nginx/cardsift.log', join(folder, 'access.log'))
    .replace('listen 80', `listen 127.0.0.1:${port}`)
    .replace('http://127.0.0.1:3000', siteUrl);
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (use) => `${use}_temp_path ${use};`,
  );
  const config = `daemon off; pid pid; events {} http { access_log off; ${temporary.join(' ')} ${documented} }`;
  writeFileSync(join(folder, 'nginx.conf'), config);
  const child = spawn('nginx', ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], {
    stdio: 'inherit',
  });
  await once(child, 'spawn');
  const url = `http://127.0.0.1:${port}`;
  while (child.exitCode === null && !(await fetch(`${url}/icon.svg`).catch(() => null)))
    await sleep(50);
  return {
    url,
    readLog: () => readFileSync(join(folder, 'access.log'), 'utf8'),
    async stop() {
      child.kill();
      await once(child, 'close');
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
