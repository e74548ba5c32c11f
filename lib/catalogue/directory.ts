import { isDeepStrictEqual } from 'node:util';
import { cached } from '@/lib/format/cached';
import { groupBy } from '@/lib/format/group-by';
import { slug, unslug } from '@/lib/format/slug';
import { lookalikeSignature } from '@/lib/query/lookalikes';
import type { Known } from '@/lib/query/parse';
import type { Named } from '@/lib/query/values';
import { CONDITION_NAMES, KIND_NAMES, type SetAlias } from '@/types/card';
import { KNOWN_GAMES } from '@/lib/games';
import { otherSetNames } from '@/lib/games/set-names';
import type { Fact } from '@/types/facts';
import type { Game } from '@/types/game';
import type { Market, Rates } from '@/types/money';
import { byFacet, isFacetKey, SHELF_FACETS, type FacetKey, type FactFacet } from '@/types/search';
import type { ConsistentReader } from './engine';
import { scryfallSetCodesIn } from './facts/set-codes';
import { loadRates } from './rates';
import { integersIn, pairsIn } from './search/integers';
import type { Shelf } from './shelves';
import type { Tables } from './tables';

/** What the catalogue's cards are called, for reading a query and for naming a search. */
export interface Vocabulary extends Known {
  /** Rises with every change to the cards. */
  revision: number;
  values: Record<FacetKey, ReadonlyMap<string, Named>>;
  /** Slugs that no value has today, with the values that they stand for. */
  aliases: Record<FacetKey, ReadonlyMap<string, readonly string[]>>;
  /** The games as JustTCG or a snapshot named them. */
  games: readonly Game[];
  /** By slug. */
  sets: ReadonlyMap<string, Tables['sets']>;
}

/** The catalogue's small tables in memory, as they stood at one revision. */
export interface Directory extends Vocabulary {
  /** The market whose shelves these are. See `directoryFor`. */
  market: Market;
  shelves: ReadonlyMap<number, Shelf>;
  /** The number of offers on them. */
  offers: number;
  shelvesByMarket: Record<Market, ReadonlyMap<number, Shelf>>;
  rates: Rates | null;
  lastNameId: number;
  /** Each combination of types and colours, by its id. */
  profiles: ReadonlyMap<number, Record<FactFacet, readonly string[]>>;
}

type Values = Pick<Directory, 'values' | 'aliases'>;

/** What a value from a URL means today: itself, unless it is an old slug. */
export function currentValues(
  { aliases }: Values,
  facet: FacetKey,
  value: string,
): readonly string[] {
  return aliases[facet].get(value) ?? [value];
}

export function labelOf(directory: Values, facet: FacetKey, value: string): string {
  const nameOf = (each: string): string => directory.values[facet].get(each)?.label ?? unslug(each);
  return directory.aliases[facet].get(value)?.map(nameOf).join(' or ') ?? nameOf(value);
}

const shelvesBySet = cached(({ shelves }: Directory) =>
  groupBy(shelves.values(), ({ facets }) => facets.set),
);

export function shelvesOfSet(directory: Directory, set: string | null): readonly Shelf[] {
  return shelvesBySet(directory).get(set) ?? [];
}

/** A renamed set's old slugs, and the short slug of a label such as `RRR+` while there is no `RRR`. */
function findAliases(values: Directory['values']): Directory['aliases'] {
  return byFacet((facet) => {
    const aliases = new Map<string, string[]>();
    const isLabelled = ['rarity', 'printing', 'language'].includes(facet);
    for (const { value, label, formerNames = [] } of values[facet].values()) {
      for (const alias of new Set(
        isLabelled ? [slug(label)] : formerNames.map((each) => each.slug),
      )) {
        if (!values[facet].has(alias)) aliases.set(alias, [...(aliases.get(alias) ?? []), value]);
      }
    }
    return aliases;
  });
}

function nameValues(
  sets: Tables['sets'][],
  setAliases: Tables['set_aliases'][],
  games: Tables['games'][],
  labels: Tables['labels'][],
): Directory['values'] {
  const values = byFacet(() => new Map<string, Named>());
  const put = (facet: FacetKey, value: string, label: string): void => {
    values[facet].set(value, { value, label });
  };
  const scryfallCodes = scryfallSetCodesIn(labels);
  const formerNames = new Map<number, SetAlias[]>();
  for (const { set_id, ...alias } of setAliases) {
    formerNames.set(set_id, [...(formerNames.get(set_id) ?? []), alias]);
  }
  for (const { id, slug: value, name, code, game } of sets) {
    const others = otherSetNames(game, name, code);
    const otherNames = { ...others, codes: others.codes.concat(scryfallCodes.get(id) ?? []) };
    values.set.set(value, {
      value,
      label: name,
      code,
      formerNames: formerNames.get(id),
      otherNames,
    });
    put('game', game, unslug(game));
  }
  for (const { id, name } of [...games, ...KNOWN_GAMES]) put('game', id, name);
  for (const { facet, value, label } of labels) if (isFacetKey(facet)) put(facet, value, label);
  for (const [value, label] of Object.entries(CONDITION_NAMES)) put('condition', value, label);
  for (const [value, label] of Object.entries(KIND_NAMES)) put('kind', value, label);
  return values;
}

/** Makes equal values share one string instance, which is faster to compare. */
function internValues(values: Directory['values'], facets: Shelf['facets']): Shelf['facets'] {
  for (const facet of SHELF_FACETS) {
    facets[facet] = values[facet].get(facets[facet] ?? '')?.value ?? facets[facet];
  }
  return facets;
}

function readProfile(key: string): Record<FactFacet, string[]> {
  const [type = [], color = []] = key.split('/').map((slugs) => slugs.split(',').filter(Boolean));
  return { type, color };
}

function factsIn(labels: Tables['labels'][]): Known['facts'] {
  const facts = new Map<Fact, string[]>();
  for (const { value, label: game } of labels.filter(({ facet }) => facet === 'fact')) {
    // Only `noteFacts` writes these rows.
    const fact = value.split(' ')[0] as Fact;
    facts.set(fact, [...(facts.get(fact) ?? []), game]);
  }
  return facts;
}

function shelvesOf(
  all: Directory['shelvesByMarket'],
  market: Market,
): Pick<Directory, 'market' | 'shelves' | 'offers'> {
  const shelves = all[market];
  return {
    market,
    shelves,
    offers: [...shelves.values()].reduce((sum, { size }) => sum + size, 0),
  };
}

const onCardmarket = cached((directory: Directory): Directory => ({
  ...directory,
  ...shelvesOf(directory.shelvesByMarket, 'cardmarket'),
}));

/** The directory with a market's shelves. All that is worked out from it then holds for that market. */
export function directoryFor(directory: Directory, market: Market): Directory {
  return market === 'cardmarket' ? onCardmarket(directory) : directory;
}

/** Brings a directory up to date, which costs nothing when nothing was written meanwhile. */
export async function currentDirectory(
  { db, revision }: ConsistentReader,
  last: Directory | null,
): Promise<Directory> {
  if (last?.revision === revision) return last;
  // If the database is older than the directory, as after restoring a backup, reload everything.
  const held = last && last.revision < revision ? last : null;

  const sets = await db.selectFrom('sets').selectAll().execute();
  const setAliases = await db.selectFrom('set_aliases').selectAll().execute();
  const games = await db.selectFrom('games').selectAll().orderBy('id').execute();
  const labels = await db.selectFrom('labels').selectAll().execute();
  const lookalikes = await db
    .selectFrom('names')
    .select('lookalike')
    .distinct()
    .where('lookalike', 'is not', null)
    .execute();
  const lastName = await db
    .selectFrom('names')
    .select('id')
    .orderBy('id', 'desc')
    .limit(1)
    .executeTakeFirst();
  const profileRows = await db.selectFrom('profiles').selectAll().execute();
  const changed = await db
    .selectFrom('shelves')
    .selectAll()
    .where('revision', '>', held?.revision ?? -1)
    .execute();

  const named = nameValues(sets, setAliases, games, labels);
  // Most writes change only prices. Keeping the same object keeps what was worked out from it.
  const values = held && isDeepStrictEqual(held.values, named) ? held.values : named;
  const setsById = new Map(sets.map((set) => [set.id, set]));
  const shelvesByMarket = {
    tcgplayer: new Map(held?.shelvesByMarket.tcgplayer),
    cardmarket: new Map(held?.shelvesByMarket.cardmarket),
  };
  const rates = await loadRates({ db });
  for (const { id, leads, size, value, days, prices, rules, profiles, ...row } of changed) {
    const shelves = shelvesByMarket[row.market];
    const { game = null, slug: set = null } = setsById.get(row.set_id) ?? {};
    const { rarity, printing, condition, language, kind } = row;
    const facets = internValues(values, { game, set, rarity, printing, condition, language, kind });
    if (size > 0)
      shelves.set(id, {
        id,
        facets,
        leads,
        size,
        value,
        days: pairsIn(days),
        prices: Int32Array.from(integersIn(prices)),
        rules: Int32Array.from(integersIn(rules)),
        profiles: Int32Array.from(integersIn(profiles)),
      });
    else shelves.delete(id);
  }
  return {
    revision,
    ...shelvesOf(shelvesByMarket, 'tcgplayer'),
    shelvesByMarket,
    rates: held && isDeepStrictEqual(held.rates, rates) ? held.rates : rates,
    lastNameId: lastName?.id ?? 0,
    sets: new Map(sets.map((set) => [set.slug, set])),
    profiles: new Map(profileRows.map(({ id, key }) => [id, readProfile(key)])),
    facts: factsIn(labels),
    games,
    values,
    aliases: findAliases(values),
    lookalikes: [
      ...lookalikes.map(({ lookalike }) => lookalike),
      // A set's code may look like a keyword, as `SHF:SV` does.
      ...sets.map(({ code }) => code && lookalikeSignature(code)),
    ].filter((signature) => signature !== null),
  };
}
