import type { NextRequest } from 'next/server';
import { plainText, respond } from '@/app/request';
import { csvDownload } from '@/lib/format/csv';
import { plainMoney } from '@/lib/format/money';
import { exportList } from '@/lib/lists/csv';
import { gameCalled } from '@/lib/lists/game';
import { inTurn } from '@/lib/lists/pace';
import { readSubmission, type Submission } from '@/lib/lists/post/submission';
import { readList } from '@/lib/lists/read';
import { isRefusal, type Refusal } from '@/lib/lists/refusal';
import { settings } from '@/lib/settings';
import type { Visitor } from '@/types/live';

export async function submissionOf({
  headers,
  body,
  nextUrl,
}: NextRequest): Promise<Submission | Refusal> {
  const reader = body?.getReader();
  async function* chunks(): AsyncGenerator<Uint8Array> {
    for (let next = await reader?.read(); next && !next.done; next = await reader?.read()) {
      yield next.value;
    }
  }
  const type = headers.get('content-type') ?? '';
  const length = headers.get('content-length');
  const sent = await readSubmission({ type, length, query: nextUrl.searchParams }, chunks());
  // The sender may not read the refusal until the rest has gone somewhere.
  reader?.releaseLock();
  body?.pipeTo(new WritableStream()).catch(() => undefined);
  return sent;
}

/** The priced list as a file. Without a visitor, it spends nothing on live prices. */
export async function listDownload(
  sent: Submission | Refusal,
  visitor?: Visitor,
): Promise<Response> {
  if (!settings().CSV_EXPORT) return plainText('Exports are turned off on this site.', 404);
  if (isRefusal(sent)) return plainText(sent.message, sent.status);
  return inTurn(sent.source.length, () => csvOf(sent, visitor));
}

async function csvOf(sent: Submission, visitor?: Visitor): Promise<Response> {
  const list = await readList(sent.source);
  if (isRefusal(list)) return plainText(list.message, list.status);
  return respond(async (site) => {
    const game = gameCalled(await site.catalogue.lexicon(), sent.view.game ?? '');
    if (sent.view.game && !game)
      return plainText('This site has no such game. Leave out “game”.', 400);
    const { csv, totals } = await exportList(site, list, {
      choices: { ...sent.view, game },
      visitor,
    });
    const name = site.isDemo ? 'cardsift-sample-prices-list.csv' : 'cardsift-list.csv';
    return csvDownload(csv, name, { 'x-list-total': plainMoney(totals.cents) });
  });
}
