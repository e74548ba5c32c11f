import type { Catalogue } from '@/lib/catalogue';
import { MAGIC } from '@/lib/games/magic';
import { Identifier } from '@/lib/identify';
import { contradicts } from '@/lib/identify/rank';

/** What the address of a card's page says about the card. Nothing is fetched. */
export interface Address {
  site: string;
  id?: { by: 'id' | 'scryfall'; value: string };
  place?: { set: string; number: string };
  /** The rest of the path as words, for a card that is not found by the above. */
  words: string;
}

function decode(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

const wordsIn = (part = ''): string => part.replace(/[^\p{L}\p{N}]+/gu, ' ').trim();

/** Null unless the text is one web address. */
export function readAddress(text: string): Address | null {
  const [, host, path = ''] =
    /^(?:https?:\/\/([^\s/?#]+)|(?=(?:www\.)?[a-z-]+\.com\/)([^/]+))(\S*)$/i
      .exec(text.trim())
      ?.filter((group) => group !== undefined) ?? [];
  if (!host) return null;
  const parts = path
    .replace(/[?#].*/, '')
    .split('/')
    .filter(Boolean)
    .map(decode);
  const [page, first = '', second] = parts;
  const words = parts.length > 2 ? wordsIn(parts.at(-1)) : '';

  if (/(?:^|\.)tcgplayer\.com$/i.test(host) && page === 'product') {
    return { site: 'TCGplayer', id: { by: 'id', value: first }, words };
  }
  if (/(?:^|\.)scryfall\.com$/i.test(host) && /^cards?$/.test(page ?? '')) {
    if (!second) return { site: 'Scryfall', id: { by: 'scryfall', value: first }, words };
    const name = parts.length > 3 ? words : '';
    return { site: 'Scryfall', place: { set: first, number: second }, words: name };
  }
  // A Cardsift site may have any host.
  if (page === 'cards' && parts.length === 2) {
    return { site: 'Cardsift', id: { by: 'id', value: first }, words: '' };
  }
  return { site: host, words: '' };
}

/** The ids of the cards that a pasted address is the page of. */
export async function cardsAt(
  catalogue: Catalogue,
  { id, place, words }: Address,
): Promise<string[]> {
  if (id?.by === 'id')
    return [(await catalogue.card(id.value))?.id].filter((each) => each !== undefined);
  if (!id && !place) return [];
  const identifier = await Identifier.open(catalogue, 'tcgplayer');
  const { fits, isById } = await identifier.identify(
    place
      ? { text: words, sets: [place.set], number: place.number, game: MAGIC.id }
      : { text: '', ids: { scryfall: id?.value.toLowerCase() } },
  );
  const there = fits.filter(
    (fit) => isById || (fit.set === 'named' && !contradicts(fit, 'number')),
  );
  return there.map(({ card }) => card.id);
}
