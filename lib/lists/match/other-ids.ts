// Passcodes and Cardmarket's ids lead to a card only once a sync has brought their tables.
import type { Catalogue } from '@/lib/catalogue';
import { problem, type ListProblem } from '@/lib/lists/problem';
import type { Entry } from '@/types/list-file';

const NO_PASSCODES = problem(
  'This list names its cards by passcode, and the catalogue has none yet. On the server, `npx cardsift sync ygoprodeck` brings them.',
);
const NO_LINKS = problem(
  'This file names its cards by Cardmarket’s ids, and the catalogue knows none of them. On the server, `npx cardsift sync scryfall` brings Magic’s. Or export the file with names.',
);

/** Gives a passcode's line its card's name, and a Cardmarket product's line its TCGplayer id. */
export async function withOtherIdsResolved(
  catalogue: Catalogue,
  entries: Entry[],
): Promise<Entry[] | ListProblem> {
  const passcodes = entries.flatMap(({ description: { ids } }) => ids?.passcode ?? []);
  const products = entries.flatMap(({ description: { ids } }) => ids?.cardmarket ?? []);
  if (passcodes.length + products.length === 0) return entries;
  const names = await catalogue.namesOfPasscodes(passcodes);
  const linked = await catalogue.linkedProducts(products);
  const hasOnlyIds = entries.every(
    ({ description: { text, number, ids } }) =>
      !text && !number && !ids?.tcgplayer && !ids?.scryfall,
  );
  if (hasOnlyIds && products.length > 0 && linked.size === 0) return NO_LINKS;
  if (hasOnlyIds && products.length === 0 && !(await catalogue.vocabulary()).facts.has('passcode'))
    return NO_PASSCODES;

  return entries.map((entry) => {
    const { description } = entry;
    const { ids = {} } = description;
    const text = description.text ? undefined : names.get(ids.passcode ?? '');
    if (text) return { ...entry, text, game: 'yugioh', description: { ...description, text } };
    const tcgplayer = ids.tcgplayer ?? linked.get(ids.cardmarket ?? '');
    return { ...entry, description: { ...description, ids: { ...ids, tcgplayer } } };
  });
}
