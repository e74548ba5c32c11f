import type { NextRequest } from 'next/server';
import { createCollection, respondPrivately } from '@/app/collection/owner';

export function POST(request: NextRequest): Promise<Response> {
  return respondPrivately(request, async () =>
    Response.json({ key: await createCollection(request) }, { status: 201 }),
  );
}
