import { readFileSync } from 'node:fs';
import { jest } from '@jest/globals';
import { DAY_MS } from '@/lib/format/days';
import {
  holding,
  holdingsIn,
  newCollection,
  newPlace,
  openStore,
  POSTGRES,
  runSql,
} from './stores';

let store;
beforeAll(async () => (store = await openStore(await newPlace())));
afterEach(() => jest.restoreAllMocks());

const refusal = (status, words) => ({ status, message: expect.stringContaining(words) });

test('the 100,001st holding is refused, but more copies and an exchange are not', async () => {
  const { id, apply } = await newCollection(store, [holding('Moss')]);
  // The model test shows that the size follows the rows, and so many real ones would take seconds.
  await runSql(store, `update collections set size = 99999 where id = '${id}'`);
  await expect(apply({ add: [holding('Tide'), holding('Reed')] })).rejects.toMatchObject(
    refusal(422, '100,000 holdings, and this would make 100,001'),
  );
  expect(await store.holdings(id)).toHaveLength(1);
  const { holding: tide } = await apply({ add: [holding('Tide')] });
  await apply({ add: [holding('Moss')] });
  await apply({ remove: [{ id: tide.id }], add: [holding('Reed')] });
  expect(await store.collections(id)).toMatchObject([{ size: 100_000 }]);
});

test('the 201st binder is refused, and another spelling of a binder is no new one', async () => {
  const binders = Array.from({ length: 200 }, (_, at) => holding('Moss', { binder: `Box ${at}` }));
  const { id, apply } = await newCollection(store, binders);
  const before = await holdingsIn(store, id);
  await expect(apply({ add: [holding('Tide', { binder: 'Attic' })] })).rejects.toMatchObject(
    refusal(422, '200 binders'),
  );
  expect(await holdingsIn(store, id)).toEqual(before);
  expect((await apply({ add: [holding('Tide', { binder: 'BOX 7' })] })).holding.binder).toBe(
    'Box 7',
  );
});

test('a line that no backup could hold is refused', async () => {
  const { apply } = await newCollection(store);
  const review = { text: 'x'.repeat(2_000_000), reasons: [] };
  await expect(apply({ add: [holding('Moss', { review })] })).rejects.toMatchObject(
    refusal(422, 'too long'),
  );
});

test('after a week a change cannot be undone, and a server that is behind gets everything', async () => {
  const { id, apply } = await newCollection(store);
  await apply({ add: [holding('Moss')], file: 'hash' });
  jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 8 * DAY_MS);
  await apply({ add: [holding('Tide')] });
  await expect(store.undo(id, 1)).rejects.toMatchObject(refusal(410, 'too old'));
  expect(await store.since(id, 0)).toMatchObject({ isWhole: true, differences: { length: 2 } });
  expect(await store.changes(id, { file: 'hash' })).toHaveLength(1);
});

test('two devices that shut each other out at once leave one of them in', async () => {
  const { id, key } = await newCollection(store);
  const keys = [key, await store.addKey(id)];
  await Promise.allSettled(keys.map((each) => store.dropOtherKeys(id, each)));
  expect((await Promise.all(keys.map((each) => store.ofKey(each)))).filter(Boolean)).toHaveLength(
    1,
  );
});

test('a deleted collection takes no change, key or share, and a stranger ends no share', async () => {
  const [{ id, key, apply }, other] = [await newCollection(store), await newCollection(store)];
  const share = await store.share(id, null);
  expect(await store.endShare(other.id, share.id)).toBe(false);
  await store.delete(id);
  for (const attempt of [
    () => apply({ add: [holding('Moss')] }),
    () => store.addKey(id),
    () => store.share(id, null),
  ])
    await expect(attempt()).rejects.toMatchObject(refusal(401, 'deleted'));
  expect([
    await store.ofKey(key),
    await store.ofShare(share.id),
    await store.ofShare('\0'),
  ]).toEqual([null, null, null]);
});

test('collections of a newer version are refused, and left as they are', async () => {
  const place = await newPlace();
  const newer = await openStore(place);
  await newCollection(newer, [holding('Moss')]);
  await runSql(newer, 'insert into collections_version values (999)');
  if (!POSTGRES) await newer.close();
  const contents = async () =>
    POSTGRES
      ? runSql(newer, 'select * from collections_version, collection_holdings')
      : readFileSync(place.at, 'hex');
  const before = await contents();
  await expect(openStore(place)).rejects.toThrow(/version 999.*Upgrade Cardsift/);
  expect(await contents()).toEqual(before);
});
