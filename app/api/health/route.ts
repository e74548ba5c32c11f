import { respond } from '@/app/request';
import { describeDamage } from '@/lib/format/errors';
import { currentDamage } from '@/lib/site/damage';
import { statusOf } from '@/lib/site/status';

export const dynamic = 'force-dynamic';

/** 200 while every search can be answered, even from last known prices. */
export async function GET(request: Request): Promise<Response> {
  const health = await respond(
    request,
    async (site) => Response.json({ status: 'ok', database: 'ok', ...(await statusOf(site)) }),
    Response.json({ status: 'down', database: 'unreachable' }, { status: 503 }),
  );
  // Asked last, since the reads above may be the first to meet it. A file that cannot be opened is "unreachable".
  const fault = await currentDamage().catch(() => null);
  if (fault === null) return health;
  const problem = describeDamage(fault);
  return Response.json({ status: 'down', database: 'damaged', problem }, { status: 503 });
}
