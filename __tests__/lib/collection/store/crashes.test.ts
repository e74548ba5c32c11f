import { execFileSync, spawnSync } from 'node:child_process';
import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@/__tests__/support/folders';
import { launch, ROOT } from '@/__tests__/support/processes';
import {
  holding,
  manyHoldings,
  newCollection,
  newPlace,
  openStore,
  POSTGRES,
  runSql,
} from './stores';

const folder = scratchFolder();
const WRITER = join(folder, 'writer.mjs');
const onUnix = process.platform === 'win32' ? describe.skip : describe;

function planFile(plan) {
  const file = join(scratchFolder(), 'plan.json');
  writeFileSync(file, JSON.stringify(plan));
  return file;
}

const namesIn = async (store, id) => (await store.holdings(id)).map(({ card }) => card.name).sort();

onUnix('a process that is writing', () => {
  beforeAll(() => {
    symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
    execFileSync(join(ROOT, 'node_modules/.bin/esbuild'), [
      join(import.meta.dirname, 'writer.ts'),
      ...[
        '--bundle',
        '--platform=node',
        '--format=esm',
        '--log-level=error',
        `--outfile=${WRITER}`,
      ],
      ...['--external:better-sqlite3', '--external:pg'],
    ]);
  });

  test('and is killed keeps what it confirmed, leaves no change half made, and repeats none', async () => {
    const place = await newPlace();
    let store = await openStore(place);
    const { id } = await newCollection(store);
    // Each change adds one copy of every card, so a part of one shows as unequal counts.
    const add = manyHoldings(60);
    const changes = Array.from({ length: 40 }, (_, at) => ({ label: `Change ${at}`, add }));
    const plan = planFile({ at: place.at, id, changes });
    async function changesMade() {
      store = await openStore(place);
      const [{ revision }] = await store.collections(id);
      expect((await store.holdings(id)).map(({ quantity }) => quantity)).toEqual(
        add.map(() => revision),
      );
      return revision;
    }

    let made = 0;
    for (const delayMs of [0, 1, 2, 4]) {
      // With no other connection, the next to open the database has to recover it.
      await store.close();
      // Each run begins again with the first change, as a device that saw no answers would.
      const { child, output, done } = launch([plan], {}, folder, WRITER);
      const confirmed = () => output.stdout.split('confirmed').length - 1;
      child.stdout.on(
        'data',
        () => confirmed() > made && setTimeout(() => child.kill('SIGKILL'), delayMs),
      );
      expect((await done).stderr).toBe('');
      made = await changesMade();
      expect([confirmed(), confirmed() + 1]).toContain(made);
    }
    for (const change of changes) await store.apply(id, change, { value: change.label });
    expect(await changesMade()).toBe(changes.length);
  });

  // A limit on the size of files fails a write just as a full disk does, and needs no privileges.
  (POSTGRES ? test.skip : test)(
    'to a full disk loses nothing, and goes on with what fits',
    async () => {
      const place = await newPlace();
      const before = await openStore(place);
      const { id } = await newCollection(before, [holding('Kept')]);
      await before.close();
      const large = { label: 'Large', add: manyHoldings(1500), clear: { binder: null } };
      const plan = planFile({
        at: place.at,
        id,
        changes: [large, { label: 'Small', add: [holding('Small')] }],
      });
      const { stdout } = spawnSync(
        'sh',
        ['-c', 'ulimit -f 600; exec "$@"', 'sh', process.execPath, WRITER, plan],
        { encoding: 'utf8' },
      );
      expect(stdout).toMatch(/^The disk is full.*\nconfirmed\n$/);

      const store = await openStore(place);
      expect(await namesIn(store, id)).toEqual(['Kept', 'Small']);
      await store.apply(id, large, { value: large.label });
      expect(await namesIn(store, id)).toHaveLength(1500);
    },
  );
});

// The cluster's disk is shared, so a trigger gives its error, at the last write of a change.
(POSTGRES ? test : test.skip)(
  'a change that fills PostgreSQL’s disk loses nothing, and works later',
  async () => {
    const store = await openStore(await newPlace());
    const { id, apply } = await newCollection(store, [holding('Kept')]);
    await runSql(
      store,
      `create function fail() returns trigger language plpgsql as 'begin raise disk_full; end'`,
    );
    await runSql(
      store,
      'create trigger no_room before insert on collection_changes execute function fail()',
    );
    const replace = () => apply({ add: [holding('New')], clear: { binder: null } }, 'one token');
    await expect(replace()).rejects.toMatchObject({ code: '53100' });
    expect(await namesIn(store, id)).toEqual(['Kept']);
    await runSql(store, 'drop function fail cascade');
    await replace();
    expect(await namesIn(store, id)).toEqual(['New']);
  },
);
