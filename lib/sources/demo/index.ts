import 'server-only';
import type { Card, Day } from '@/types/card';
import { fleshAndBloodProducts } from './flesh-and-blood';
import { pocketProducts } from './pocket';
import { withSamplePrices } from './prices';

/** Real cards with generated prices that end on `lastDay`. The last prices do not depend on the day. */
export function* demoCards(lastDay: Day): Generator<Card> {
  for (const products of [pocketProducts, fleshAndBloodProducts]) {
    for (const product of products()) yield withSamplePrices(product, lastDay);
  }
}
