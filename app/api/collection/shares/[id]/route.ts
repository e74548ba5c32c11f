import type { NextRequest } from 'next/server';
import { respondToOwner } from '@/app/collection/owner';
import { Refusal } from '@/lib/collection/refusal';

export function DELETE(
  request: NextRequest,
  { params }: { params: Promise<{ id: string }> },
): Promise<Response> {
  return respondToOwner(request, async ({ store, collection }) => {
    const { id } = await params;
    if (!/^\w+$/.test(id) || !(await store.endShare(collection.id, id)))
      throw new Refusal('This collection has no such share.', 404);
    return new Response(null, { status: 204 });
  });
}
