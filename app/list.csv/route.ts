import type { NextRequest } from 'next/server';
import { plainText, respond } from '@/app/request';
import { csvDownload } from '@/lib/format/csv';
import { plainMoney } from '@/lib/format/money';
import { findGameId } from '@/lib/lists/game';
import { submissionFromParams, readSubmission } from '@/lib/lists/post/submission';
import { isProblem } from '@/lib/lists/problem';
import { settings } from '@/lib/settings';
import { withKeptList } from '@/lib/site/lists';
import { runListJob } from '@/lib/site/offload';
import { rateLimit } from '@/lib/site/rate-limit';

/** The priced list as a file. It spends nothing on live prices. */
async function download(request: NextRequest): Promise<Response> {
  if (!settings().CSV_EXPORT) return plainText('Exports are turned off on this site.', 404);
  return respond(request, async (site, visitor) => {
    const limited = await rateLimit('list', request);
    if (limited) return limited;
    const isUpload = request.method === 'POST';
    const sent = await withKeptList(
      isUpload ? await readSubmission(request) : submissionFromParams(request.nextUrl.searchParams),
    );
    if (isProblem(sent)) return plainText(sent.message, sent.status);

    const { source, view } = sent;
    const game = findGameId(await site.catalogue.vocabulary(), view.game ?? '');
    if (view.game && !game) return plainText('This site has no such game. Leave out “game”.', 400);
    const { isDemo } = site;
    const priced = await runListJob(site, visitor, 'listCsv', {
      source,
      choices: { ...view, game },
      isDemo,
      pricing: await site.catalogue.pricing(view),
    });
    if (isProblem(priced)) return plainText(priced.message, priced.status);
    const { cents, currency, estimated } = priced.totals;
    const name = isDemo ? 'cardsift-sample-prices-list.csv' : 'cardsift-list.csv';
    return csvDownload(priced.csv, name, {
      'cache-control': 'private, no-store',
      'x-list-total': plainMoney(cents, currency),
      'x-list-estimated': plainMoney(estimated?.cents ?? 0, currency),
      'x-list-currency': currency,
    });
  });
}

export { download as GET, download as POST };
