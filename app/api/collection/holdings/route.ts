import type { NextRequest } from 'next/server';
import { z } from 'zod';
import { holdingJson, readJson, tokenIn } from '@/app/api/collection/json';
import { respondToOwner } from '@/app/collection/owner';
import { adding, change } from '@/lib/collection/edits';
import { fieldsSchema } from '@/lib/collection/fields';

const schema = fieldsSchema
  .extend({ card: z.union([z.string(), z.int().transform(String)], '“card” must be a card’s id.') })
  .strict();

export function POST(request: NextRequest): Promise<Response> {
  return respondToOwner(request, async (open) => {
    const { card, ...fields } = await readJson(request, schema);
    return holdingJson(await change(open, tokenIn(request), () => adding(open, card, fields)), 201);
  });
}
