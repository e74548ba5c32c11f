import { createLoader, createSerializer, parseAsString, parseAsStringLiteral } from 'nuqs/server';
import { RANGES, type ChartChoice } from '@/types/chart';
import { cardPath } from './links';

/** The keys of a card's page: which offer its chart shows, and over how long. */
const cardParsers = {
  variant: parseAsString,
  range: parseAsStringLiteral(RANGES).withDefault('1y'),
};

const load = createLoader(cardParsers);
const serialize = createSerializer(cardParsers);

export function readChartChoice(
  params: Record<string, string | string[] | undefined>,
): ChartChoice {
  const first = (key: string): string | undefined => [params[key]].flat()[0]?.toLowerCase();
  return load({ variant: first('variant'), range: first('range') });
}

export function cardHref(id: string, choice: Partial<ChartChoice> = {}): string {
  return serialize(cardPath(id), choice);
}
