import { randomUUID } from 'node:crypto';
import { hostname } from 'node:os';
import { z } from 'zod';
import type { Notes } from '@/lib/catalogue';
import { codeOf } from '@/lib/format/errors';

const LEASE_MS = 5 * 60_000;
const RENEW_MS = 60_000;
const leaseSchema = z.object({
  id: z.string(),
  host: z.string(),
  pid: z.number(),
  until: z.number(),
});
type Lease = z.infer<typeof leaseSchema>;

function isHeld({ host, pid, until }: Lease): boolean {
  if (until < Date.now()) return false;
  if (host !== hostname()) return true;
  try {
    // Signal 0 only asks whether the process exists. One that was killed holds nothing.
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

export function isLeaseTaken(error: unknown): boolean {
  return codeOf(error) === 'LEASE_TAKEN';
}

export async function isLeased(notes: Notes, service: string): Promise<boolean> {
  const key = `${service}:lease`;
  const lease = leaseSchema.safeParse((await notes.read([key], Date.now())).get(key)).data;
  return lease !== undefined && isHeld(lease);
}

/**
 * Runs one sync of a service at a time: two would break its rule of one request at a time.
 * `confirm` throws if the lease has gone to another process, as it may while this machine sleeps.
 */
export async function withLease<T>(
  notes: Notes,
  service: string,
  work: (confirm: () => Promise<void>) => Promise<T>,
): Promise<T> {
  const id = randomUUID();
  const claim = (until: number): Promise<Lease> =>
    notes.update(`${service}:lease`, (held) => {
      const other = leaseSchema.safeParse(held).data;
      const isTaken = other && other.id !== id && isHeld(other);
      const lease = isTaken ? other : { id, host: hostname(), pid: process.pid, until };
      return { value: lease, result: lease };
    });

  let renewedAt = -Infinity;
  async function confirm(): Promise<void> {
    if (Date.now() - renewedAt < RENEW_MS) return;
    const lease = await claim(Date.now() + LEASE_MS);
    if (lease.id === id) return void (renewedAt = Date.now());
    const message = `Another sync of ${service} is running, as process ${lease.pid} on ${lease.host}.`;
    throw Object.assign(new Error(message), { code: 'LEASE_TAKEN' });
  }

  await confirm();
  // A lease that cannot be renewed or returned runs out by itself.
  const renewal = setInterval(() => void confirm().catch(() => null), RENEW_MS);
  try {
    return await work(confirm);
  } finally {
    clearInterval(renewal);
    await claim(0).catch(() => null);
  }
}
