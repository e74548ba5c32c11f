import { createLoader, createSerializer, parseAsString, parseAsStringLiteral } from 'nuqs/server';
import { DEFAULT_RANGE, RANGES, type ChartChoice } from '@/types/chart';
import { cardPath } from './links';

/** The keys of a card's page: which offer its chart shows, and over how long. */
const cardParsers = {
  variant: parseAsString,
  range: parseAsStringLiteral(RANGES).withDefault(DEFAULT_RANGE),
};

const load = createLoader(cardParsers);
const serialize = createSerializer(cardParsers);

type Params = Record<string, string | string[] | undefined>;

const first = (params: Params, key: string): string | undefined =>
  [params[key]].flat()[0]?.toLowerCase();

export function readChartChoice(params: Params): ChartChoice {
  return load({ variant: first(params, 'variant'), range: first(params, 'range') });
}

/** What was typed after "Alert me under". Null if nothing. */
export function readAlert(params: Params): string | null {
  return [params.alert].flat()[0]?.trim().slice(0, 30) || null;
}

export function cardHref(id: string, choice: Partial<ChartChoice> = {}): string {
  return serialize(cardPath(id), choice);
}
