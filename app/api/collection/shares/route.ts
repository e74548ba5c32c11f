import type { NextRequest } from 'next/server';
import { z } from 'zod';
import { readJson } from '@/app/api/collection/json';
import { respondToOwner } from '@/app/collection/owner';
import { shareBinder } from '@/lib/collection/edits';
import { binderSchema } from '@/lib/collection/fields';

// Strict, so that a mistyped key never shares more than was meant.
const schema = z.strictObject({ binder: binderSchema.optional() });

export function POST(request: NextRequest): Promise<Response> {
  return respondToOwner(request, async (open) => {
    const { binder = null } = await readJson(request, schema);
    return Response.json(await shareBinder(open, binder), { status: 201 });
  });
}
