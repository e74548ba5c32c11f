// The sets that matter on this site, which are the only ones that the schedule asks TCGTracking for.
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Catalogue } from '@/lib/catalogue';
import { chunks } from '@/lib/format/chunks';
import { DAY_MS, today } from '@/lib/format/days';
import { messageOf } from '@/lib/format/errors';
import { log } from '@/lib/log';
import { settings } from '@/lib/settings';
import type { CardRef } from '@/types/card';
import type { SetSummary } from '@/types/catalogue';
import type { Visitor } from '@/types/live';

const WANTED_MS = 14 * DAY_MS;
/** Few enough that a long list never holds up another page. */
const CARDS_AT_ONCE = 500;

const noteOf = (slug: string): string => `wanted-set:${slug}`;

/** Writes a set's note once a day at most. */
async function noteSets(catalogue: Catalogue, cards: readonly CardRef[]): Promise<void> {
  const keys = new Set<string>();
  for (const some of chunks(cards, CARDS_AT_ONCE)) {
    await nextTurn();
    for (const slug of await catalogue.setsOf(some.map(({ id }) => id))) keys.add(noteOf(slug));
  }
  const now = Date.now();
  const held = await catalogue.notes.read([...keys], now);
  const notes = [...keys]
    .filter((key) => held.get(key) !== today())
    .map((key) => ({ key, value: today(), expires: now + WANTED_MS }));
  if (notes.length > 0) await catalogue.notes.write(notes, now);
}

/** Notes that someone cares about these cards' sets. A page need not wait for it, and it never fails. */
export async function wantSetsOf(
  { catalogue, isDemo }: { catalogue: Catalogue; isDemo: boolean },
  visitor: Visitor,
  cards: readonly CardRef[],
): Promise<void> {
  if (!settings().TCGTRACKING || !visitor.maySpend || isDemo || cards.length === 0) return;
  const noted = noteSets(catalogue, cards).catch((error: unknown) =>
    log.warn({ event: 'wanted-sets-failed' }, messageOf(error)),
  );
  visitor.keepAlive(noted);
  return noted;
}

/** Those of the sets that were wanted lately, under their present name or a former one. */
export async function wantedAmong(
  { notes }: Catalogue,
  sets: readonly SetSummary[],
): Promise<SetSummary[]> {
  const keysOf = (set: SetSummary): string[] =>
    [set, ...(set.aliases ?? [])].map(({ slug }) => noteOf(slug));
  const held = await notes.read(sets.flatMap(keysOf), Date.now());
  return sets.filter((set) => keysOf(set).some((key) => held.has(key)));
}
