// Stores of collections on the database that the tests are running on, and things to put in them.
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { sql } from 'kysely';
import { scratchFolder } from '@/__tests__/support/folders';
import { CollectionStore } from '@/lib/collection/store';
import type { Change, NewHolding } from '@/types/collection';

export const POSTGRES = process.env.TEST_DATABASE_URL;

/** An empty place for collections: where the library finds it, and where the command does. */
export async function newPlace(server = POSTGRES) {
  const DATA_DIR = scratchFolder();
  if (!server) return { at: join(DATA_DIR, 'collections.sqlite'), env: { DATA_DIR } };
  const url = await (await import('@/__tests__/support/postgres.mjs')).createDatabase(server);
  return { at: { url }, env: { DATA_DIR, DATABASE_URL: url } };
}

export async function openStore({ at }) {
  const store = await CollectionStore.open(at);
  (globalThis.openCatalogues ??= []).push(store);
  return store;
}

export function holding(name: string, fields: Partial<NewHolding> = {}): NewHolding {
  return {
    card: {
      id: name.toLowerCase(),
      name,
      game: 'pokemon',
      set: 'Glade',
      setCode: 'GLD',
      number: '4/90',
    },
    quantity: 1,
    printing: 'Holofoil',
    condition: 'nm',
    language: 'English',
    binder: 'Main',
    grade: '',
    paid: null,
    ownPrice: null,
    paidCurrency: null,
    note: '',
    added: Date.UTC(2026, 0, 5),
    isSample: false,
    review: null,
    ...fields,
  };
}

export const manyHoldings = (length: number, name = 'Moss') =>
  Array.from({ length }, (_, at) => holding(`${name}${at}`));

export async function newCollection(store: CollectionStore, holdings: NewHolding[] = []) {
  const key = await store.create();
  const { id } = await store.ofKey(key);
  const apply = (change: Partial<Change>, value: string = randomUUID()) =>
    store.apply(id, { label: 'Changed', ...change }, { value });
  if (holdings.length > 0) await apply({ add: holdings });
  return { id, key, apply };
}

export const holdingsIn = async (store: CollectionStore, id: string) =>
  (await store.holdings(id)).sort((a, b) => (a.id < b.id ? -1 : 1));

/** All that a backup is to keep. */
export async function everythingIn(store: CollectionStore) {
  const all = {};
  for (const { id, size, created, lastBinder } of await store.collections()) {
    const [holdings, shares] = [await holdingsIn(store, id), await store.shares(id)];
    all[id] = { size, created, lastBinder, holdings, shares };
  }
  return all;
}

export const runSql = (store: CollectionStore, statement: string) =>
  store.database.write(null, async ({ db }) => (await sql.raw(statement).execute(db)).rows);
