import type { Overview } from '@/types/catalogue';
import type { Lag, Visitor } from '@/types/live';
import type { Site } from './site';

/** The catalogue in outline, after fetching JustTCG's games if they are due. */
export async function currentOverview(
  { catalogue, live }: Site,
  visitor: Visitor,
): Promise<{ overview: Overview; lag: Lag | null }> {
  const hasGames = (await catalogue.overview()).games.length > 0;
  const lag = (await live?.refreshGames(visitor, hasGames)) ?? null;
  return { overview: await catalogue.overview(), lag };
}
