// TCGplayer's market price for each played condition. The ids are TCGplayer's, as at TCGCSV.
import { z } from 'zod';
import { dayOf, lastPossibleDay } from '@/lib/format/days';
import { failed, parseJson, type Fetched, type PoliteHttp } from '@/lib/sources/http';
import { MAX_CENTS, type Condition, type Day, type PlayedPrices } from '@/types/card';

const CONDITIONS = new Map<string, Condition>([
  ['LP', 'lp'],
  ['MP', 'mp'],
  ['HP', 'hp'],
  ['DMG', 'dmg'],
]);

/** Spelled as the other sources do, so that all their prices fall under one filter. */
const LANGUAGES = new Map([
  ['EN', 'English'],
  ['JP', 'Japanese'],
  ['FR', 'French'],
  ['DE', 'German'],
  ['IT', 'Italian'],
  ['ES', 'Spanish'],
  ['PT', 'Portuguese'],
  ['RU', 'Russian'],
  ['KO', 'Korean'],
  ['CS', 'Chinese (S)'],
  ['CT', 'Chinese (T)'],
]);

const wireTime = z
  .string()
  .transform(Date.parse)
  .pipe(z.number())
  .refine((time) => dayOf(time) <= lastPossibleDay());
const wireMeta = z.object({ last_updated: wireTime });
const wireSet = z.object({ id: z.number().int(), skus_modified: z.string().nullish().catch(null) });
const wireSets = z.object({ sets: z.array(wireSet.nullable().catch(null)) });
const wireSku = z.object({ cnd: z.string(), var: z.string(), lng: z.string(), mkt: z.number() });
const wireProduct = z.record(z.string(), wireSku.nullable().catch(null)).catch({});
const wireSkus = z.object({
  set_id: z.number().optional(),
  updated: wireTime.nullable().catch(null),
  // Some JSON writers give an empty object as a list.
  products: z.record(z.string(), wireProduct).or(z.tuple([]).transform(() => ({}))),
});

async function fetchJson<T>(
  http: PoliteHttp,
  path: string,
  schema: z.ZodType<T>,
): Promise<Fetched<T>> {
  const reply = await http.text(path);
  if (!reply.ok) return reply;
  const { success, data } = schema.safeParse(parseJson(reply.value));
  return success ? { ok: true, value: data } : failed('malformed', `${path}: an unexpected reply`);
}

/** When the service last rebuilt its files, in epoch milliseconds. */
export async function fetchBuildTime(http: PoliteHttp): Promise<Fetched<number>> {
  const meta = await fetchJson(http, '/meta', wireMeta);
  return meta.ok ? { ok: true, value: meta.value.last_updated } : meta;
}

/** By each set's group id, a text that changes when its prices do, if the service gives one. */
export async function fetchSetVersions(
  http: PoliteHttp,
  category: number,
): Promise<Fetched<Map<string, string | null>>> {
  const path = `/${category}/sets`;
  const reply = await fetchJson(http, path, wireSets);
  if (!reply.ok) return reply;
  const sets = reply.value.sets.filter((set) => set !== null);
  if (sets.length === 0) return failed('malformed', `${path}: it lists no set`);
  return { ok: true, value: new Map(sets.map((set) => [`${set.id}`, set.skus_modified ?? null])) };
}

/** Leaves out Near Mint, and whatever has no price or an unknown condition or language. */
export async function fetchPlayedPrices(
  http: PoliteHttp,
  { category, groupId }: { category: number; groupId: string },
  buildDay: Day,
): Promise<Fetched<PlayedPrices>> {
  const path = `/${category}/sets/${groupId}/skus`;
  const reply = await fetchJson(http, path, wireSkus);
  if (!reply.ok) return reply;
  const { set_id: id = groupId, updated, products } = reply.value;
  if (`${id}` !== groupId) return failed('malformed', `${path}: the reply is of another set`);
  const day = updated === null ? buildDay : dayOf(updated);
  const rows = Object.entries<z.infer<typeof wireProduct>>(products).flatMap(([product, skus]) =>
    Object.values(skus).flatMap((sku) => {
      if (!sku) return [];
      const [condition, language] = [CONDITIONS.get(sku.cnd), LANGUAGES.get(sku.lng)];
      const cents = Math.round(sku.mkt * 100);
      if (!condition || !language || cents <= 0 || cents > MAX_CENTS) return [];
      return { product, printing: sku.var, condition, language, cents };
    }),
  );
  return { ok: true, value: { groupId, day, rows } };
}
