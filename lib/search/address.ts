import type { Catalogue, Vocabulary } from '@/lib/catalogue';
import { MAGIC } from '@/lib/games/magic';
import type { Address } from '@/lib/query/collector/address';
import { keyOf } from '@/lib/query/fold';
import { numberKey, placeKey } from '@/lib/query/numbers';

/** The ids of the cards that a pasted address is the page of. */
export async function cardsAt(
  catalogue: Catalogue,
  { id, place, words }: Address,
  { values }: Vocabulary,
): Promise<string[]> {
  if (id?.by === 'id')
    return [(await catalogue.card(id.value))?.id].filter((each) => each !== undefined);
  const places = place ? [placeKey(place.set, place.number)] : [];
  const [scryfallId = id?.value.toLowerCase()] = (await catalogue.scryfallIdsAt(places)).values();
  if (scryfallId) {
    const found = await catalogue.findCandidates({ by: 'scryfall', values: [scryfallId] });
    if (found.length > 0) return found.map((card) => card.id);
  }
  if (!place) return [];
  const sets = [...values.set.values()].filter(
    ({ code }) => keyOf(code ?? '') === keyOf(place.set),
  );
  const inSet = await catalogue.findCandidates({
    by: 'set',
    values: sets.map(({ value }) => value),
  });
  return (
    inSet
      .filter(
        ({ game, baseKey }) => game === MAGIC.id && (!words || keyOf(words).startsWith(baseKey)),
      )
      // The oldest sets have no numbers at TCGplayer.
      .filter(({ number }) =>
        number ? numberKey(number) === numberKey(place.number) : words !== '',
      )
      .map((card) => card.id)
  );
}
