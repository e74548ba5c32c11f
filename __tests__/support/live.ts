import { openLive } from '@/lib/live';
import { startJustTcg } from './justtcg-stand-in';
import { catalogueOf } from './site';

export const HOUR = 3_600_000;

const opened = [];
afterEach(() => Promise.all(opened.splice(0).map((standIn) => standIn.close())));

/** A site with a key, its stand-in, and a clock that the test moves. */
export async function liveSite({
  cards = [],
  timeoutMs = 8000,
  plan = 'enterprise',
  stock = undefined,
} = {}) {
  const standIn = await startJustTcg({ plan, cards: stock });
  opened.push(standIn);
  const catalogue = await catalogueOf(cards);
  // Early in the day and the hour, so that no test meets a reset that it did not ask for.
  const clock = { now: Math.floor(Date.now() / (24 * HOUR)) * 24 * HOUR + HOUR };
  const start = (key = standIn.key) => {
    const settings = { JUSTTCG_API_KEY: key, JUSTTCG_BASE_URL: standIn.url };
    return {
      catalogue,
      live: openLive(catalogue, settings, { now: () => clock.now, timeoutMs }),
      isDemo: false,
    };
  };
  const searches = () =>
    standIn.requests
      .filter(({ method, path }) => method === 'GET' && path === '/v1/cards')
      .map(({ query }) => query);
  const batches = () => standIn.requests.filter(({ method }) => method === 'POST');
  return { site: start(), restart: start, standIn, clock, searches, batches };
}
