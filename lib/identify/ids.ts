// Finds the cards that a description gives by an id, or by its place at Scryfall.
import type { Catalogue, Vocabulary } from '@/lib/catalogue';
import { MAGIC } from '@/lib/games/magic';
import { placeKey } from '@/lib/query/numbers';
import type { Candidate, CardDescription, Wording } from '@/types/identify';
import type { CandidateCache } from './candidate-cache';
import { matchName } from './names';
import { cluesOfType, textOf } from './words';

/** `named` are the cards of the name that the description starts with. */
export async function cardsById(
  cache: CandidateCache,
  { ids = {}, text }: CardDescription,
  wording: Wording,
  named: readonly Candidate[],
): Promise<Candidate[]> {
  const scryfall = await cache.find('scryfall', [ids.scryfall]);
  // One Scryfall id covers the finishes that TCGplayer sells as products of their own.
  const isFinish = (card: Candidate): boolean =>
    scryfall.some(
      ({ set, number }) => set.slug === card.set.slug && number !== null && number === card.number,
    ) &&
    !card.scryfall &&
    /foil/i.test(card.name);
  const hasName = (card: Candidate): boolean =>
    text === '' || matchName(card, wording).has === 'whole';
  const groups = [
    await cache.find('id', [ids.tcgplayer]),
    [...scryfall, ...named.filter(isFinish)],
    (await cache.find('id', [ids.unlabelled])).filter(hasName),
  ];
  // TCGplayer's seller exports put the id of a variant under "TCGplayer Id", so a known name wins.
  return groups.find((group) => group.some(hasName)) ?? (named.length > 0 ? [] : groups.flat());
}

/** The card that Scryfall files under this set code and number, once it has been synced. */
export async function cardsAtPlace(
  catalogue: Catalogue,
  { facts }: Vocabulary,
  cache: CandidateCache,
  { sets, game }: CardDescription,
  wording: Wording,
): Promise<Candidate[]> {
  const stated = wording.clues.filter(({ isWeak }) => !isWeak);
  const [number] = cluesOfType(stated, 'number');
  const codes = sets ?? cluesOfType(stated, 'set').map(({ label }) => label);
  const code = codes.find((each) => /^\w{3,6}$/.test(each));
  const isSynced = facts.get('legal')?.includes(game ?? MAGIC.id);
  if (!code || !number || number.number.size || !isSynced) return [];
  const ids = await catalogue.scryfallIdsAt([placeKey(code, textOf(number.words))]);
  const cards = await cache.find('scryfall', [...ids.values()]);
  return cards.filter((card) => wording.text === '' || matchName(card, wording).has === 'whole');
}
