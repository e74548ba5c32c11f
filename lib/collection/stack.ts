// Reads what is typed for a card of a chosen set: `25`, `25r`, `101 x3 lp`.
import { printingFor } from '@/lib/holdings/offer';
import { Identifier } from '@/lib/identify';
import { contradicts, isSure } from '@/lib/identify/rank';
import { IN_DOLLARS } from '@/lib/prices/pricing';
import { CONDITION_NAMES } from '@/types/card';
import type { Change } from '@/types/collection';
import type { Fit } from '@/types/identify';
import { describeHoldings, type OpenCollection } from './edits';
import { fieldsSchema, holdingOf, parse } from './fields';
import { Refusal } from './refusal';

const COUNT = /^(?:[x×*](\d+)|(\d+)[x×])$/i;
const FINISHES = new Map([
  ['r', 'reverse holo'],
  ['f', 'foil'],
  ['h', 'holo'],
  ['n', 'non-foil'],
]);

async function cardAt(
  { catalogue }: OpenCollection,
  slug: string,
  number: string,
  words: string[],
): Promise<Fit | undefined> {
  const set = (await catalogue.vocabulary()).sets.get(slug);
  if (!set) throw new Refusal('This site has no such set. Choose another.', 422);
  const identifier = await Identifier.open(catalogue, 'tcgplayer');
  const text = words.map((word) => FINISHES.get(word.toLowerCase()) ?? word).join(' ');
  const { fits } = await identifier.identify({ text, sets: [set.name], number, game: set.game });
  return fits.find(
    (fit) => fit.card.set.slug === slug && fit.number !== 'none' && !contradicts(fit, 'number'),
  );
}

export async function entering(
  open: OpenCollection,
  set: string,
  typed: string,
  binder: string,
): Promise<Change> {
  const all = typed
    .replace(/(\d[a-z]?)([x×]\d+)/i, '$1 $2')
    .split(/\s+/)
    .filter(Boolean)
    .slice(0, 12);
  const [, after, before] = COUNT.exec(all.find((word) => COUNT.test(word)) ?? '') ?? [];
  const [number = '', ...words] = all.filter((word) => !COUNT.test(word));
  if (!/\d/.test(number))
    throw new Refusal('Start with the card’s number, as in 25, 25r or 101 x3 lp.', 422);
  // A number may itself end in a letter, so that is tried first.
  const [, bare, letter = ''] = /^(.*\d)([rfhn])$/i.exec(number) ?? [];
  const asTyped = await cardAt(open, set, number, words);
  const isOwnLetter = !bare || asTyped?.card.number?.toLowerCase().includes(number.toLowerCase());
  const fit = isOwnLetter ? asTyped : await cardAt(open, set, bare, [letter, ...words]);
  const card = fit && (await open.catalogue.card(fit.card.id));
  const said = words.length > 0 ? ` that fits “${words.join(' ')}”` : '';
  if (!fit || !card) throw new Refusal(`This set has no number ${bare ?? number}${said}.`, 422);

  const { variant, leftOver } = fit;
  const { printing, doubt } = printingFor(
    { variant, printing: null, isSpecific: true, hasBlankFinish: false },
    card,
    IN_DOLLARS,
  );
  const hasOtherDoubts = !isSure(fit) && !fit.contradicts.every((each) => 'variant' in each);
  if (doubt || hasOtherDoubts || leftOver.length > 0)
    throw new Refusal(
      `${number} is ${card.name}. ${doubt ?? `“${words.join(' ')}” does not fit it.`}`,
      422,
    );
  const { condition, language } = variant;
  const given = {
    quantity: after ?? before ?? 1,
    binder,
    printing,
    ...(condition && { condition }),
    ...(language && { language }),
  };
  const holding = holdingOf(card, parse(fieldsSchema, given), open.isDemo);
  const copy = [holding.printing, CONDITION_NAMES[holding.condition]].filter(Boolean).join(', ');
  return {
    label: `Added ${describeHoldings([holding])} (${copy}) to ${holding.binder}`,
    add: [holding],
  };
}
