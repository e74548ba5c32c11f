import type { NextRequest } from 'next/server';
import { holdingJson, readJson, tokenIn } from '@/app/api/collection/json';
import { respondToOwner } from '@/app/collection/owner';
import { change, describeHoldings, editing, findHolding } from '@/lib/collection/edits';
import { fieldsSchema } from '@/lib/collection/fields';

interface Context {
  params: Promise<{ id: string }>;
}

const schema = fieldsSchema.extend({ expected: fieldsSchema.strict().optional() }).strict();

export function PATCH(request: NextRequest, { params }: Context): Promise<Response> {
  return respondToOwner(request, async (open) => {
    const [{ id }, { expected, ...fields }] = [await params, await readJson(request, schema)];
    return holdingJson(
      await change(open, tokenIn(request), () => editing(open, id, fields, expected)),
    );
  });
}

export function DELETE(request: NextRequest, { params }: Context): Promise<Response> {
  return respondToOwner(request, async (open) => {
    await change(open, tokenIn(request), async () => {
      const held = await findHolding(open, (await params).id);
      return { label: `Removed ${describeHoldings([held])}`, remove: [{ id: held.id }] };
    });
    return new Response(null, { status: 204 });
  });
}
