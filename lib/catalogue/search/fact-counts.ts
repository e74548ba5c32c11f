// The counts beside types and colours. A card may have several of each, so they cannot be a shelf's.
import { sql } from 'kysely';
import { labelOf } from '@/lib/catalogue/directory';
import { FACT_FACETS, type FacetValue, type FactFacet } from '@/types/search';
import { isResult, selectBestOffers } from './best-offers';
import { offersOf } from './conditions';
import { pairsIn } from './integers';
import { failedFilters, type Plan } from './plan';
import { shelfCounterFor } from './shelf-counter';
import { tallyBestOffers, tallyShelves, type Matches } from './tally';

/** Each profile with its number of results, or with each of its names if the search shows one card per name. */
type ProfileTally = readonly (readonly [profile: number, countOrName: number])[];

async function tallyProfiles(plan: Plan, tally: readonly Matches[]): Promise<ProfileTally> {
  const onePerName = plan.selection.unique === 'names';
  const withFacts = tally.filter(({ shelf }) => shelf.profiles.length > 0);
  if (withFacts.length === 0) return [];
  const count = shelfCounterFor(plan);
  if (count && selectBestOffers(plan, tally).sometimesBest.length === 0) {
    const byProfile = new Int32Array(plan.context.directory.profiles.size + 1);
    for (const { shelf } of withFacts) count(shelf, byProfile);
    const sizes: [profile: number, size: number][] = [];
    byProfile.forEach((size, profile) => size > 0 && sizes.push([profile, size]));
    return sizes;
  }
  const [second, groups] = onePerName ? [sql`o.name_id`, sql`1, 2`] : [sql`count(*)`, sql`1`];
  const { rows } = await sql<{ pairs: string | null }>`
    select string_agg(profile || ',' || second, ',') as pairs from (
      select o.profile, ${second} as second from ${offersOf(plan.context)} as o
      where ${isResult(plan, withFacts, !plan.usesTextIndex)} and o.profile is not null group by ${groups}
    ) as tally`.execute(plan.context.db);
  return pairsIn(rows[0]?.pairs);
}

function listValues(
  { context, selection }: Plan,
  facet: FactFacet,
  tally: ProfileTally,
): FacetValue[] {
  const byProfile = new Map<number, number[]>();
  for (const [profile, second] of tally) {
    if (!byProfile.get(profile)?.push(second)) byProfile.set(profile, [second]);
  }
  const byValue = new Map(
    selection.filters[facet].map((value): [string, number[][]] => [value, []]),
  );
  for (const [profile, seconds] of byProfile) {
    for (const value of context.directory.profiles.get(profile)?.[facet] ?? []) {
      if (!byValue.get(value)?.push(seconds)) byValue.set(value, [seconds]);
    }
  }
  const sum = (numbers: number[]): number => numbers.reduce((all, each) => all + each, 0);
  return Array.from(byValue, ([value, groups]) => ({
    value,
    label: labelOf(context.directory, facet, value),
    count: selection.unique === 'names' ? new Set(groups.flat()).size : sum(groups.map(sum)),
  })).sort((a, b) => b.count - a.count || (a.value < b.value ? -1 : 1));
}

/** Each game has words of its own, so these are offered only once the results are of one game. */
export async function countFactValues(
  plan: Plan,
  tally: readonly Matches[],
): Promise<Record<FactFacet, FacetValue[]>> {
  const facets: Record<FactFacet, FacetValue[]> = { type: [], color: [] };
  const isOneGame = tally.every(({ shelf }) => shelf.facets.game === tally[0]?.shelf.facets.game);
  let ofResults: ProfileTally | undefined;
  for (const facet of FACT_FACETS) {
    const filter = plan.factFilters[facet];
    if (filter) {
      const without = { ...plan, rowTests: plan.rowTests.filter((test) => test !== filter) };
      const passing = (await tallyShelves(without)).filter(
        ({ shelf }) => failedFilters(without, shelf) === 'none',
      );
      const profiles = await tallyProfiles(without, await tallyBestOffers(without, passing));
      facets[facet] = listValues(plan, facet, profiles);
    } else if (isOneGame) {
      facets[facet] = listValues(plan, facet, (ofResults ??= await tallyProfiles(plan, tally)));
    }
  }
  return facets;
}
