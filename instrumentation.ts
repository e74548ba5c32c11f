/** Next calls this once in each server process, before the first request. */
export async function register(): Promise<void> {
  if (process.env.NEXT_RUNTIME === 'nodejs') {
    (await import('./lib/site/auto-sync')).startAutoSync();
    // So that the verdict is there when a monitor first asks. A failure is reported then.
    (await import('./lib/site/damage')).currentDamage().catch(() => null);
    (await import('./lib/site/daily-backups')).startDailyBackups();
  }
}
