import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { NextRequest } from 'next/server';
import { GET as download } from '@/app/list.csv/route';
import { submissionFromParams } from '@/lib/lists/post/submission';
import { processWide } from '@/lib/process-wide';
import { answerList } from '@/lib/site/lists';
import { heapOnThisMachine, Thread } from '@/lib/site/thread';
import { workerScript } from '@/lib/workers';
import { scratchFolder } from '../../support/folders';
import { serve, visitor } from '../../support/site';
import { listCards } from '../lists/fixtures';

const SCRIPT = `
  import { threadId } from 'node:worker_threads';
  export default function work(job) {
    for (const held = []; job === 'hoard'; ) held.push(Array(10_000).fill(job));
    while (job === 'spin');
    return threadId;
  }`;

function threadWith({ seconds = 50 } = {}) {
  const script = join(scratchFolder(), 'worker.mjs');
  writeFileSync(script, SCRIPT);
  return new Thread(script, { noun: 'list', seconds, heapMb: 32 });
}

test('a job that runs out of time says so, and the next is done', async () => {
  const thread = threadWith({ seconds: 3 });
  await expect(thread.run('spin')).rejects.toThrow('This list took more than 3 seconds');
  expect(await thread.run('quick')).toBeGreaterThan(0);
});

test('a job that runs out of memory says so, and the next is done', async () => {
  const thread = threadWith();
  await expect(thread.run('hoard')).rejects.toThrow('This list needs more memory');
  expect(await thread.run('quick')).toBeGreaterThan(0);
});

test('on a small machine a job gets only the memory that the server can spare', () => {
  const heapOn = (machineMb) => heapOnThisMachine(384, machineMb * 2 ** 20);
  expect([256, 512, 700, 8192].map(heapOn)).toEqual([96, 112, 300, 384]);
});

test('an abandoned job is stopped, but a short one does not cost its thread', async () => {
  const thread = threadWith({ seconds: 600 });
  const abandon = (job: string) => {
    const left = new AbortController();
    const result = thread.run(job, left.signal);
    left.abort();
    return result;
  };
  const first = await thread.run('quick');
  await abandon('quick');
  expect(await thread.run('quick')).toBe(first);
  await expect(abandon('spin')).rejects.toMatchObject({ name: 'AbortError' });
  expect(await thread.run('quick')).not.toBe(first);
});

test('a list that runs out of time stays in its box, and its download says why too', async () => {
  const site = await serve(listCards());
  const limits = { noun: 'list', seconds: 0.001, heapMb: 256 } as const;
  processWide('thread:short lists', () => new Thread(workerScript('site'), limits));
  const sent = submissionFromParams(new URLSearchParams({ cards: '2 Ice' }));
  expect(await answerList(site, sent, visitor())).toMatchObject({
    text: '2 Ice',
    problem: { message: expect.stringContaining('took more than') },
  });
  const csv = await download(new NextRequest('http://127.0.0.1/list.csv?cards=Ice'));
  expect([csv.status, await csv.text()]).toEqual([422, expect.stringContaining('took more than')]);
});
