export interface Spread {
  p50: number;
  p95: number;
  max: number;
}

export function spreadOf(times: readonly number[]): Spread {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share: number): number => sorted[Math.ceil(sorted.length * share) - 1] ?? NaN;
  return { p50: at(0.5), p95: at(0.95), max: at(1) };
}

/** Milliseconds. */
export async function timeOf(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/**
 * Times every contender on every item. They take turns item by item, so that whatever else the machine
 * does weighs on all alike.
 */
export async function race<Item>(
  items: readonly Item[],
  contenders: readonly ((item: Item) => unknown)[],
): Promise<number[][]> {
  const times = contenders.map((): number[] => []);
  for (const item of items) {
    for (const [at, run] of contenders.entries()) times[at]?.push(await timeOf(() => run(item)));
  }
  return times;
}

export const ms = (time: number): string => `${time.toFixed(time < 100 ? 1 : 0)} ms`;
export const megabytes = (bytes: number): string => `${Math.round(bytes / 1e6)} MB`;
export const ratio = (a: number, b: number): string => `${(a / b).toFixed(1)} times`;

export function describeSpread({ p50, p95, max }: Spread): string {
  return `p50 ${ms(p50)}, p95 ${ms(p95)}, slowest ${ms(max)}`;
}

export function say(label: string, figure: string): void {
  console.log(`  ${label.padEnd(34)} ${figure}`);
}
