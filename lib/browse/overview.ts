import type { Overview } from '@/types/catalogue';
import type { PriceDelay, Visitor } from '@/types/live';
import type { Site } from '@/lib/site/site';

/** The catalogue in outline, after fetching JustTCG's games if they are due. */
export async function currentOverview(
  { catalogue, live }: Site,
  visitor: Visitor,
): Promise<{ overview: Overview; delay: PriceDelay | null }> {
  const hasGames = (await catalogue.overview()).games.length > 0;
  const delay = (await live?.refreshGames(visitor, hasGames)) ?? null;
  return { overview: await catalogue.overview(), delay };
}
