import type { NextRequest } from 'next/server';
import { listDownload, submissionOf } from '@/app/list/download';
import { currentVisitor } from '@/app/request';
import { redirectToLink } from '@/lib/lists/post/link';
import { LIST_PATH } from '@/lib/url/list';

/** A bookmark of an upload's page. The upload was not kept, so it leads to the form. */
export function GET(): Response {
  return new Response(null, { status: 303, headers: { location: LIST_PATH } });
}

/** Only other servers get here: `cardsift start` answers this POST with the page itself. */
export async function POST(request: NextRequest): Promise<Response> {
  const sent = await submissionOf(request);
  return redirectToLink(sent) ?? listDownload(sent, await currentVisitor());
}
