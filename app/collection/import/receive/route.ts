import type { NextRequest } from 'next/server';
import { unlessProblem } from '@/app/collection/import-file';
import { respondPrivately } from '@/app/collection/owner';
import { refusalAsPage } from '@/app/collection/refusal-page';
import { addressFor, redirectTo } from '@/lib/lists/post/address';
import { readSubmission } from '@/lib/lists/post/submission';
import { fingerprint } from '@/lib/live/gate';
import { rateLimit } from '@/lib/site/rate-limit';
import { realSite } from '@/lib/site/site';
import { IMPORT_PATH } from '@/lib/url/collection';
import { LIST_PATH } from '@/lib/url/list';

/** Gives a posted list an address, as `/list` does, so that its preview survives reload and Back. */
export function POST(request: NextRequest): Promise<Response> {
  return respondPrivately(
    request,
    async (_, visitor) => {
      const limited = await rateLimit('list', request);
      if (limited) return limited;
      const sent = unlessProblem(await readSubmission(request));
      const { notes } = (await realSite()).catalogue;
      const href = unlessProblem(await addressFor(notes, sent, fingerprint(visitor.address)));
      return redirectTo(href.replace(LIST_PATH, IMPORT_PATH));
    },
    refusalAsPage,
  );
}
