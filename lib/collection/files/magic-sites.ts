// A holding as a row for Moxfield or ManaBox, which know Magic's cards as Scryfall does.
import type { ScryfallLink } from '@/lib/catalogue';
import type { NamedCells } from '@/lib/format/csv';
import { plainMoney } from '@/lib/format/money';
import { MAGIC } from '@/lib/games/magic';
import { isFoil } from '@/lib/prices/offers';
import { baseName } from '@/lib/query/fold';
import type { Condition } from '@/types/card';
import type { Entry } from '@/types/collection';

export const MOXFIELD_COLUMNS =
  'Count,Tradelist Count,Name,Edition,Condition,Language,Foil,Tags,Last Modified,Collector Number,Alter,Proxy,Purchase Price'.split(
    ',',
  );
export const MANABOX_COLUMNS =
  'Binder Name,Binder Type,Name,Set code,Set name,Collector number,Foil,Rarity,Quantity,ManaBox ID,Scryfall ID,Purchase price,Misprint,Altered,Condition,Language,Purchase price currency'.split(
    ',',
  );

type Spellings = [moxfield: string, manabox: string];

/** ManaBox has Cardmarket's scale, on which `light_played` is worse than Lightly Played. */
const CONDITIONS: Record<Exclude<Condition, 'sealed'>, Spellings> = {
  nm: ['NM', 'near_mint'],
  lp: ['LP', 'excellent'],
  mp: ['MP', 'light_played'],
  hp: ['HP', 'played'],
  dmg: ['D', 'poor'],
};

const LANGUAGES = new Map<string, Spellings>([
  ['English', ['en', 'en']],
  ['Japanese', ['ja', 'ja']],
  ['German', ['de', 'de']],
  ['French', ['fr', 'fr']],
  ['Italian', ['it', 'it']],
  ['Spanish', ['es', 'es']],
  ['Portuguese', ['pt', 'pt']],
  ['Russian', ['ru', 'ru']],
  ['Korean', ['ko', 'ko']],
  ['Chinese (S)', ['zhs', 'zh_CN']],
  ['Chinese (T)', ['zht', 'zh_TW']],
]);

const NOT_LINKED =
  'Scryfall’s printing of it is not known here. The site’s operator can fetch most with “cardsift sync scryfall”.';

/**
 * The catalogue keeps a number as a key, without its case and signs: `206a` as `206·a`, and The List's
 * `MH2-46` as `mh·2·46`. Null where the key does not tell the spelling.
 */
function numberOf({ place, others }: ScryfallLink): string | null {
  const [set, key = ''] = place.replace(/·star$/, '★').split(' ');
  const [, origin, number] = /^(?:(.+)·)?(\d+(?:·[a-z])?★?)$/.exec(key) ?? [];
  if (!number || others > 0 || (set === 'plst') !== Boolean(origin)) return null;
  return (origin ? `${origin.toUpperCase()}-${number}` : number).replaceAll('·', '');
}

interface MagicCopy {
  name: string;
  id: string;
  set: string | null;
  number: string | null;
  finish: 'foil' | 'etched' | null;
  condition: Spellings;
  language: Spellings;
}

function magicCopyOf({ stored, valued }: Entry, link?: ScryfallLink): MagicCopy | string {
  const { card } = valued;
  if ((card ?? stored.card).game !== MAGIC.id) return 'It is not a Magic card.';
  if (!card) return 'The catalogue lacks this card.';
  if (card.kind === 'sealed' || stored.condition === 'sealed') return 'It is sealed.';
  const id = card.ids.scryfall ?? link?.id;
  if (!id) return NOT_LINKED;
  if (link && link.id !== id) return 'The sources disagree on which of Scryfall’s printings it is.';
  const language = LANGUAGES.get(stored.language);
  if (!language) return `No code is known for its language, ${stored.language}.`;
  const isFoiled = isFoil(stored.printing ?? '');
  if (isFoiled && link?.starred) return 'Scryfall may file its foil as a card of its own.';
  // TCGplayer says it in the name, and calls the printing Foil.
  const isEtched = /\(.*etched/i.test(card.name) || /etched/i.test(stored.printing ?? '');
  return {
    name: link?.name ?? baseName(card.name),
    id,
    set: link?.place.split(' ')[0] ?? null,
    number: link ? numberOf(link) : null,
    finish: isEtched ? 'etched' : isFoiled ? 'foil' : null,
    condition: CONDITIONS[stored.condition],
    language,
  };
}

export function moxfieldRow(entry: Entry, { link }: { link?: ScryfallLink }): NamedCells | string {
  const copy = magicCopyOf(entry, link);
  if (typeof copy === 'string') return copy;
  if (!copy.set) return NOT_LINKED;
  if (!copy.number) return 'How Scryfall spells its number is not known here.';
  const { quantity, paid, paidCurrency } = entry.stored;
  return {
    Count: quantity,
    'Tradelist Count': 0,
    Name: copy.name,
    Edition: copy.set,
    Condition: copy.condition[0],
    Language: copy.language[0],
    Foil: copy.finish,
    'Collector Number': copy.number,
    Alter: 'False',
    Proxy: 'False',
    // The file has no column for a currency.
    'Purchase Price': paid !== null && paidCurrency === 'USD' ? plainMoney(paid) : null,
  };
}

/** ManaBox goes by the id, so a set or number that is not known can stay empty. */
export function manaboxRow(entry: Entry, { link }: { link?: ScryfallLink }): NamedCells | string {
  const copy = magicCopyOf(entry, link);
  if (typeof copy === 'string') return copy;
  const { quantity, binder, paid, paidCurrency } = entry.stored;
  return {
    'Binder Name': binder,
    'Binder Type': 'binder',
    Name: copy.name,
    'Set code': copy.set?.toUpperCase(),
    'Collector number': copy.number,
    Foil: copy.finish ?? 'normal',
    Quantity: quantity,
    'Scryfall ID': copy.id,
    'Purchase price': paid === null ? null : plainMoney(paid),
    Misprint: 'false',
    Altered: 'false',
    Condition: copy.condition[1],
    Language: copy.language[1],
    'Purchase price currency': paid === null ? null : paidCurrency,
  };
}
