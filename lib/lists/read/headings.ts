import { fold } from '@/lib/query/fold';
import { isWishList, ownershipOf } from './ownership';

const SECTIONS = `deck decklist list main mainboard maindeck side sideboard maybeboard considering
  extra commander companion about creature instant sorcery sorceries artifact enchantment
  planeswalker battle land spell token other pokemon trainer energy supporter item tool stadium
  monster trap leader character event stage don action song location hero weapon equipment arena
  legend champion battlefield rune card name wishlist maybe avatar attraction total subtotal grand sum count unique`.split(
  /\s+/,
);

/** Each is also a card, so it is a heading only with a colon or a count after it. */
const ALSO_CARDS = /^(?:arena|battle|stadium|don|champion|avatar)$/;
/** Deck builders count these kinds of card, and the parts of a deck, in the singular: `24 Land`. */
const COUNTED_SECTIONS =
  /deck|list|main|side|board|s$|^(?:extra|commander|companion|creature|instant|sorcery|artifact|enchantment|planeswalker|land|spell|token|other|pokemon|trainer|energy|supporter|item|tool|trap|battlefield|leader|character|event|stage|action|song|location|equipment|card|maybe|considering|total|unique)$/;

const isSectionWord = (word: string): boolean =>
  SECTIONS.includes(word) || SECTIONS.includes(word.replace(/s$/, ''));

/** A deck's title and credits, and XMage's layout of it. */
const ABOUT_THE_DECK =
  /^(?:(?:name|deck name|format|author|class|created by|layout \w+)\s*:|made with |\D.* https?:\/\/)/i;

export function isComment(text: string): boolean {
  // `#4 Charizard` is a card, and so is `_____ Goblin`.
  return /^(?:\/\/|#(?!\d)|--|==|```|\*{3}|!(?:side|main|extra))/i.test(text);
}

export function isTotal(text: string): boolean {
  return /^(?:grand |sub ?)?(?:totals?|sum|summe|gesamt)(?: (?:cards|value|price))?(?: usd)?[\d ]*$/.test(
    fold(text),
  );
}

/** `Sideboard`, `Pokémon: 12`, `Creatures (24)`, `24 Lands`, `Total Cards: 60`, `Ramp:` */
export function isHeading(text: string): boolean {
  if (isComment(text) || isTotal(text) || /^\D.*:$/.test(text)) return true;
  if (ABOUT_THE_DECK.test(text) || /^\[[a-z ]+\]$/i.test(text)) return true;
  const words = fold(text)
    .split(' ')
    .filter((word) => !/^\d+$/.test(word));
  if (ALSO_CARDS.test(words.join(' ')) && !/[:(]/.test(text)) return false;
  const [first = '', second, ...more] = words;
  if (more.length > 0 || !isSectionWord(first)) return false;
  // `2 Monster` is two cards, and `20 Monster` or `4 Lands` a heading.
  if (!second && /^[1-4] /.test(text) && !COUNTED_SECTIONS.test(first)) return false;
  // Two such words are often a card: Extra Turn, Champion Hero.
  return second === undefined || /^(?:deck|list|cards|count)$/.test(second);
}

/** Why the cards under a heading are not in the total: `Maybeboard (12)`. Undefined if they are. */
export function exclusionUnder(heading: string): string | undefined {
  // `1 Wanted` is a card.
  const name = fold(heading).replace(/ ?\d+(?: cards)?$|^\d+ (?!wanted)/, '');
  // So is a bare `Missing`, unlike `Missing:` or `// Sold`.
  const isMarked = isComment(heading) || /^\D*(?::[\d\s]*|\(\d+\)|\])$/.test(heading);
  const isNotOwned = isMarked ? ownershipOf(name) === 'not owned' : isWishList(name);
  return isNotOwned && name !== 'excluded' ? `It is listed under “${name}”.` : undefined;
}
