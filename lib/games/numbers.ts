// The forms of a collector number, as sources of regular expressions that ignore case.

/** A number over the size of its set: `4/102`, `GG06/GG70`. */
export const FRACTION_FORM = String.raw`[a-z]*\d+[a-z*]?\s?/\s?[a-z]*\d+`;

/** A number that begins with the code of a set: `OP01-016`, `CRV-EN015`, `P-001`, `OGN-119a/298`. */
export const CODE_FORM = String.raw`(?=\d{0,2}[a-z])[a-z\d]{1,5}-[a-z]{0,4}\d+[a-z*]?(?:/\d+)?`;

/** Flesh and Blood's has no dash: `WTR150`. Pokémon's promos look alike: `SWSH259`. */
export const JOINED_CODE_FORM = String.raw`[a-z\d][a-z]{2,3}\d{3}`;

/** A number in a part of a set that is counted apart: `TG13`, `SM156`, `H6`. */
export const LETTERED_FORM = String.raw`[a-z]{1,4}\d{1,3}[a-z]?`;

/** A Yu-Gi-Oh! number in another European language, whose English printing has the same digits. */
export const FOREIGN_NUMBER = /^([a-z\d]{2,4})-(de|fr|it|sp|pt|[gfisp])(\d{3})$/i;

/** The language of such a number, by its letters. */
// prettier-ignore
export const NUMBER_LANGUAGES = new Map(Object.entries({
  de: 'German', g: 'German', fr: 'French', f: 'French', it: 'Italian', i: 'Italian',
  sp: 'Spanish', s: 'Spanish', pt: 'Portuguese', p: 'Portuguese',
}));

/** A year in which trading cards may have been printed. */
export const YEAR_FORM = String.raw`(?:199[3-9]|20[0-4]\d)`;
