import { z } from 'zod';
import { readIsoDay } from '@/lib/format/days';
import type { SetPage } from './contract';
import { optionalText, readEach, text } from './fields';

const setSchema = z.object({ id: text, name: text, release_date: optionalText });

export function readSets(items: readonly unknown[]): SetPage['sets'] {
  return readEach('set', setSchema, items).map((wire) => ({
    name: wire.name,
    code: null,
    released: readIsoDay(wire.release_date?.slice(0, 10) ?? ''),
    justtcgId: wire.id,
  }));
}
