import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { scratchFolder } from '@/__tests__/support/folders';
import { Connection } from '@/lib/catalogue/sqlite/connection';

/** Two connections, as of two processes. The import leaves no gap between its batches. */
async function writeBesideImport(folder) {
  const [importer, site] = [0, 1].map(() => new Connection(join(folder, 'db'), 0));
  importer.database.exec('pragma journal_mode = wal; create table turns (who)');
  const take = (connection, who, milliseconds) =>
    connection.write(async () => {
      connection.database.prepare('insert into turns values (?)').run(who);
      await sleep(milliseconds);
    });

  const batches = [0, 1, 2].map(() => take(importer, 'import', 200));
  await sleep(10);
  await Promise.all([take(site, 'site', 0), ...batches]);
  const turns = site.database.prepare('select who from turns').pluck().all();
  await Promise.all([importer.close(), site.close()]);
  return turns;
}

test('the site writes after the batch under way, not after the whole import', async () => {
  const folder = scratchFolder();
  expect(await writeBesideImport(folder)).toEqual(['import', 'site', 'import', 'import']);
  expect(readdirSync(folder)).toEqual(['db']);
});

test('a writer that died while it waited keeps nobody from writing', async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'db-wanted'), '');
  expect(await writeBesideImport(folder)).toEqual(['import', 'site', 'import', 'import']);
});
