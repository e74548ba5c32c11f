import { randomUUID } from 'node:crypto';
import { hostname } from 'node:os';
import { z } from 'zod';
import type { Notes } from '@/lib/catalogue';
import { codeOf } from '@/lib/format/errors';

const LEASE_MS = 5 * 60_000;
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

/** Runs one sync of a service at a time: two would break its rule of one request at a time. */
export async function withLease<T>(
  notes: Notes,
  service: string,
  work: () => Promise<T>,
): Promise<T> {
  const id = randomUUID();
  const claim = (until: number): Promise<Lease> =>
    notes.update(`${service}:lease`, (held) => {
      const other = leaseSchema.safeParse(held).data;
      const isTaken = other && other.id !== id && isHeld(other);
      const lease = isTaken ? other : { id, host: hostname(), pid: process.pid, until };
      return { value: lease, result: lease };
    });

  const lease = await claim(Date.now() + LEASE_MS);
  if (lease.id !== id) {
    throw new Error(
      `Another sync of ${service} is running, as process ${lease.pid} on ${lease.host}.`,
    );
  }
  // A lease that cannot be renewed or returned runs out by itself.
  const renewal = setInterval(
    () => void claim(Date.now() + LEASE_MS).catch(() => null),
    LEASE_MS / 5,
  );
  try {
    return await work();
  } finally {
    clearInterval(renewal);
    await claim(0).catch(() => null);
  }
}
