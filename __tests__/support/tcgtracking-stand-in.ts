// TCGTracking, written from descriptions of its shapes. Like the real one's old address, `url` answers 308.
import { isoDay } from '@/lib/format/days';
import { LAST_DAY } from './cards';
import { listen } from './justtcg/loopback';

/** A product's id, a condition and dollars, and whatever else differs from a plain English copy. */
export type Sku = [product: string, cnd: string, mkt?: unknown, more?: object];

export async function startTcgtracking() {
  const state = {
    day: LAST_DAY,
    /** By group id. Every category lists them all. */
    sets: {} as Record<string, { skus: Sku[]; modifiedOn?: number }>,
    /** By path: a status, or a body to send with a 200. */
    faults: {} as Record<string, number | string>,
    paths: [] as string[],
  };
  const timeOf = (day = state.day) => `${isoDay(day)}T13:41:31-04:00`;

  function bodyAt(path: string): object | undefined {
    if (path === '/meta') return { last_updated: timeOf() };
    if (/^\/\d+\/sets$/.test(path)) {
      const sets = Object.entries(state.sets);
      return {
        sets: sets.map(([id, set]) => ({ id: +id, skus_modified: timeOf(set.modifiedOn) })),
      };
    }
    const [, id] = /^\/\d+\/sets\/(\d+)\/skus$/.exec(path) ?? [];
    if (!state.sets[id]) return undefined;
    const products = {};
    for (const [at, [product, cnd, mkt, more]] of state.sets[id].skus.entries())
      (products[product] ??= {})[at + 1] = {
        cnd,
        var: 'Normal',
        lng: 'EN',
        mkt,
        low: 0.01,
        ...more,
      };
    return { set_id: +id, updated: timeOf(state.sets[id].modifiedOn), products };
  }

  const server = await listen(({ url = '' }, response) => {
    const path = url.replace(/^\/(v1|moved)/, '');
    if (url.startsWith('/v1')) return response.writeHead(308, { location: `/moved${path}` }).end();
    state.paths.push(path);
    const answer = state.faults[path] ?? JSON.stringify(bodyAt(path)) ?? 404;
    return typeof answer === 'number' ? response.writeHead(answer).end() : response.end(answer);
  });
  return Object.assign(state, server);
}
