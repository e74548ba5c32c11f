import type { NextRequest } from 'next/server';
import { keyIn, openByKey, respondPrivately } from '@/app/collection/owner';
import { valuedEntries } from '@/lib/collection/search/valued';
import { countOf } from '@/lib/format/counts';
import { formatGain, formatMoney } from '@/lib/format/money';
import { totalsOf } from '@/lib/holdings/totals';
import { readSearch } from '@/lib/url/schema';

/** The home page's line about the collection. Null without one. */
export function GET(request: NextRequest): Promise<Response> {
  return respondPrivately(request, async (site) => {
    const open = await openByKey(site, keyIn(request.headers));
    if (!open) return Response.json({ line: null });
    const pricing = await site.catalogue.pricing(readSearch(request.nextUrl.searchParams).search);
    const entries = await valuedEntries(open, pricing);
    const { cents, currency, pricedCards, estimated, week } = totalsOf(
      entries.map(({ valued }) => valued),
      pricing,
    );
    const parts = [
      `${formatMoney(cents, currency)} for ${countOf(pricedCards, 'card')}`,
      estimated && `${formatMoney(estimated.cents, currency)} of it estimated`,
      week && `${formatGain(week.cents, currency)} in 7 days`,
    ];
    return Response.json({ line: pricedCards > 0 ? parts.filter(Boolean).join(', ') : null });
  });
}
