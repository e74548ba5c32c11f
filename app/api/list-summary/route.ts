import type { NextRequest } from 'next/server';
import { plainText, respond } from '@/app/request';
import { readSubmission } from '@/lib/lists/post/submission';
import { isProblem } from '@/lib/lists/problem';
import { withKeptList } from '@/lib/site/lists';
import { runListJob } from '@/lib/site/offload';
import { rateLimit } from '@/lib/site/rate-limit';
import type { ListSummary } from '@/types/saved';

/** Takes what `/list.csv` takes, and gives the total alone. It spends nothing on live prices. */
export function POST(request: NextRequest): Promise<Response> {
  return respond(request, async (site, visitor) => {
    const limited = await rateLimit('list', request);
    if (limited) return limited;
    const sent = await withKeptList(await readSubmission(request));
    if (isProblem(sent)) return plainText(sent.message, sent.status);
    const pricing = await site.catalogue.pricing(sent.view);
    const totals = await runListJob(site, visitor, 'listTotals', { ...sent, pricing });
    if (isProblem(totals)) return plainText(totals.message, totals.status);
    const { cents, currency, marketCents, pricedCards: cards } = totals;
    const { market } = pricing;
    const summary: ListSummary = {
      cents,
      estimated: totals.estimated?.cents,
      currency,
      market,
      marketCents,
      cards,
      sample: site.isDemo,
    };
    return Response.json(summary, { headers: { 'cache-control': 'no-store' } });
  });
}
