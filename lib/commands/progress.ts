import { Presets, SingleBar } from 'cli-progress';

export interface Progress {
  show(done: number, total: number, detail: string): void;
}

/** Runs work under a progress bar on standard error. In a log it is a line every few seconds. */
export async function withProgress<T>(work: (progress: Progress) => Promise<T>): Promise<T> {
  const bar = new SingleBar(
    {
      format: '{bar} {percentage}% | {detail}',
      noTTYOutput: true,
      notTTYSchedule: 5000,
      barsize: 30,
    },
    Presets.shades_classic,
  );
  try {
    return await work({
      show(done, total, detail) {
        if (!bar.isActive) bar.start(total, done, { detail });
        bar.setTotal(total);
        bar.update(done, { detail });
      },
    });
  } finally {
    bar.stop();
  }
}
