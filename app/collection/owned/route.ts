import type { NextRequest } from 'next/server';
import { keyIn, openByKey, respondPrivately } from '@/app/collection/owner';

const MOST_CARDS = 100;

/** How many copies of each `card` the owner has. Every results page asks, so no collection is no error. */
export function GET(request: NextRequest): Promise<Response> {
  return respondPrivately(request, async (site) => {
    const open = await openByKey(site, keyIn(request.headers));
    if (!open) return Response.json({ owned: null });
    const ids = request.nextUrl.searchParams.getAll('card').filter((id) => /^[\w.~-]+$/.test(id));
    const owned = new Map<string, number>();
    for (const { card, quantity, isSample } of await open.store.holdings(open.collection.id, [
      'card',
      ids.slice(0, MOST_CARDS),
    ])) {
      if (isSample === site.isDemo) owned.set(card.id, (owned.get(card.id) ?? 0) + quantity);
    }
    return Response.json({ owned: Object.fromEntries(owned) });
  });
}
