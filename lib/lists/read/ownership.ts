// What lists call cards that are owned, and cards that are not.
import { fold } from '@/lib/query/fold';
import { isNo, isYes } from './answers';

/** `held` is owned too, but says where the card is or what it is for, so it is no tick. */
export type Ownership = 'owned' | 'held' | 'not owned';

const anyOf = (words: string): string => `(?:${words.split(/,\s+/).join('|')})`;

const WISH_LIST = anyOf(
  'maybe ?(?:board)?, considering, wish ?list, want ?list, wants, wanted, watch ?list, excluded',
);
const OWNED = anyOf(`own, owned, have, got, collected, obtained, acquired, caught, received, bought,
  purchased, in (?:my )?collection, in stock, in hand, complete, completed, done, vorhanden, есть`);
const HELD = anyOf(`(?:not )?for (?:sale|trade), (?:want )?to (?:sell|trade), available, active,
  listed, (?:un|not )(?:listed|sold), keep, keeping, holding, selling, trade, spare, duplicate, extra,
  (?:at )?grading, graded, raw, lent, loaned, on loan, (?:in )?(?:binder|deck|box|storage), collection,
  inventory, (?:main|side) ?(?:board|deck)?, commander, delivered, arrived, pulled,
  matched, assumed, unpriced, not found`);
/** These may go on, as in `Sold on eBay`. */
const GONE =
  anyOf(`sold, traded(?! (?:for|from|in)\\b), gave, given away, stolen, (?:pre ?)?ordered,
  verkauft, vendue?, vendid[oa], продано`);
const LACKING =
  anyOf(`missing, need, needed, needs, want, wish, wishlisted, (?:want |need )?to (?:buy|get),
  looking for, searching, wtb, lost, gone, gifted, returned, cancell?ed, on order, pre ?order, incoming,
  in transit, on the way, out of stock, fehlt, gesucht, manquante?, falta`);
const NOT = '(?:un|(?:not|dont|do not|no longer|never|havent) (?:yet )?)';

const IS_WISH_LIST = new RegExp(`^${WISH_LIST}$`);
const PATTERNS: [Ownership, RegExp][] = [
  ['owned', new RegExp(`^(?:i |is )?${OWNED}(?: it)?$`)],
  ['held', new RegExp(`^${HELD}$`)],
  [
    'not owned',
    new RegExp(`^(?:is )?(?:${WISH_LIST}|${LACKING}|${GONE}(?: .*)?|${NOT}${OWNED}(?: it| yet)?)$`),
  ],
];

/** `Sold (eBay)`, and Archidekt's `Maybeboard,Draw`, are judged by how they begin. */
const openingOf = (text: string): string => fold(text.split(/(?<=.)[,(]| - /)[0] ?? '');

/** A part of a deck or a collection that is not owned. */
export const isWishList = (text: string): boolean => IS_WISH_LIST.test(openingOf(text));

/** What a word such as `Sold` or `Not owned` says. Undefined if it is no such word. */
export function ownershipOf(text: string): Ownership | undefined {
  const words = openingOf(text);
  return PATTERNS.find(([, pattern]) => pattern.test(words))?.[0];
}

/** Whether a box is ticked. Undefined if the text is no yes or no. */
export function tickOf(text: string): boolean | undefined {
  if (isYes(text) || /^(?:checked|ticked|да|истина|[√●○〇☒+])$/iu.test(text)) return true;
  return isNo(text) || /^(?:un(?:checked|ticked)$|нет$|ложь$|\[ ?\]|[✖✕×□⬜])/iu.test(text)
    ? false
    : undefined;
}
