import { fromSite } from '@/app/request';
import { statusOf } from '@/lib/search/status';

export const dynamic = 'force-dynamic';

/** 200 while searches can be answered, even from last known prices. */
export function GET(): Promise<Response> {
  return fromSite(
    async (site) => Response.json({ status: 'ok', database: 'ok', ...(await statusOf(site)) }),
    () => Response.json({ status: 'down', database: 'unreachable' }, { status: 503 }),
  );
}
