// TCGplayer gives a product no language, but says it in the name of one that is not English.
import { knownGame } from '@/lib/games';

const LANGUAGES =
  'Japanese|French|German|Italian|Spanish|Portuguese|Russian|Korean|Hebrew|Arabic|Latin|Greek|Sanskrit|Phyrexian';

/** `(German)`, `(Japanese Alternate Art)`, `Booster Box - Japanese`, but not `(Japanese 1st Anniversary Set)`. */
const NAMED = new RegExp(
  String.raw`(?:[([]| - )(${LANGUAGES})(?: (?:Alternate Art|Exclusive|Promo|Language))?(?:[)\]]|$)`,
);
/** `(JP Alternate Art)`, `Plains - JP Full Art` */
const JAPANESE = /(?:[([]| - )(?:JP\b|Japan Junior|Hobby Japan)/;
const CHINESE = /[([](?:Chinese (S|T)[a-z]+|(S|T)(?:implified|raditional) Chinese|Chinese)[)\]]/;

/** Spelled as JustTCG does, so that both sources' prices fall under one filter. */
export function languageOf(game: string, setName: string, productName: string): string {
  const named = NAMED.exec(productName)?.[1];
  if (named) return named;
  if (JAPANESE.test(productName)) return 'Japanese';
  const [isChinese, after, before] = CHINESE.exec(productName) ?? [];
  if (isChinese) return (after ?? before) ? `Chinese (${after ?? before})` : 'Chinese';
  const { language = 'English', foreignSets } = knownGame(game) ?? {};
  return foreignSets?.test(setName) ? 'Non-English' : language;
}
