import { z } from 'zod';
import { openCatalogue, type Catalogue } from '@/lib/catalogue';
import { importInBatches } from '@/lib/catalogue/batches';
import { today } from '@/lib/format/days';
import { demoCards } from '@/lib/sources/demo';

const NOTE = 'demo';
const noteSchema = z.object({ lastDay: z.number(), complete: z.boolean() });

/** Opens the demo's own database, and fills it the first time. */
export async function openDemo(file: string): Promise<Catalogue> {
  const catalogue = await openCatalogue(file);
  // A build that was cut short goes on with the same dates.
  const { lastDay, complete } = await catalogue.notes.update(NOTE, (held) => {
    const note = noteSchema.safeParse(held).data ?? { lastDay: today(), complete: false };
    return { value: note, result: note };
  });
  if (!complete) {
    await importInBatches(catalogue, demoCards(lastDay));
    const value = { lastDay, complete: true };
    await catalogue.notes.write([{ key: NOTE, value, expires: null }], Date.now());
  }
  return catalogue;
}
