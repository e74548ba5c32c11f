import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import { searchHref } from '@/lib/url/links';
import { LIST_POST_PATH } from '@/lib/url/list';
import { COMMAND, ISOLATED } from './setup';
import type { Job } from './workload';

export interface Served {
  url: string;
  pid: number;
  stop(): Promise<unknown>;
}

/** Starts a Node program, and waits until it prints its address. */
export async function serve(args: string[], env: Record<string, string>): Promise<Served> {
  const child = spawn(process.execPath, args, {
    env: { ...process.env, ...ISOLATED, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const kill = (): void => void child.kill();
  process.once('exit', kill);
  const closed = once(child, 'close').finally(() => process.off('exit', kill));
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', (text: Buffer) => {
      const [address] = /http:\/\/127\.0\.0\.1:\d+/.exec(String(text)) ?? [];
      if (address) resolve(address);
    });
    void closed.then(() => reject(new Error('The server did not start.')));
  });
  return { url, pid: child.pid ?? 0, stop: () => (kill(), closed) };
}

export function serveSite(env: Record<string, string>, ...flags: string[]): Promise<Served> {
  return serve([COMMAND, 'start', '--port', '0', ...flags], env);
}

/** Fetches a whole page, compressed as for a browser. Throws unless it is a 200. */
export async function fetchPage(url: string, headers: Record<string, string> = {}): Promise<void> {
  const request = get(url, { headers: { 'accept-encoding': 'gzip', ...headers } });
  const [response]: IncomingMessage[] = await once(request, 'response');
  if (!response) return;
  await once(response.resume(), 'end');
  if (response.statusCode !== 200) throw new Error(`${url} answered ${response.statusCode}.`);
}

export function pageOn({ url }: Served): (job: Job) => Promise<void> {
  return ({ search }) => fetchPage(url + searchHref(search));
}

export async function uploadList(url: string, text: string): Promise<void> {
  const body = new FormData();
  body.set('file', new Blob([text]), 'cards.txt');
  const response = await fetch(url + LIST_POST_PATH, { method: 'POST', body });
  await response.arrayBuffer();
  if (!response.ok) throw new Error(`The upload was answered with ${response.status}.`);
}

/** Resident, in bytes. */
export function memoryOf(pid: number): number {
  return Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)], { encoding: 'utf8' })) * 1024;
}
