import { respond } from '@/app/request';
import { statusOf } from '@/lib/site/status';

export const dynamic = 'force-dynamic';

/** 200 while searches can be answered, even from last known prices. */
export function GET(request: Request): Promise<Response> {
  return respond(
    request,
    async (site) => Response.json({ status: 'ok', database: 'ok', ...(await statusOf(site)) }),
    Response.json({ status: 'down', database: 'unreachable' }, { status: 503 }),
  );
}
