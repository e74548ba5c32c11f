// A key for each record, not one list under one key: localStorage has no transactions, so two tabs
// that each rewrote a list could undo one another. docs/following.md has the format.
export const SEARCH_KEY = 'cardsift:saved:search:';
/** Stored separately, so opening a search cannot undo another tab's rename or removal. */
export const BASELINE_KEY = 'cardsift:saved:baseline:';
/** Where a damaged record goes when its key is needed again. */
export const DAMAGED_KEY = 'cardsift:saved:damaged:';
/** The common prefix of the three above. */
export const SAVED_KEYS = 'cardsift:saved:';
export const RECENT_KEY = 'cardsift:recent:';

/** Lists have a prefix of their own, so the search page never reads them. They may be megabytes long. */
export const LISTS_KEYS = 'cardsift:lists:';
export const LIST_KEY = 'cardsift:lists:list:';
export const LIST_BASELINE_KEY = 'cardsift:lists:baseline:';
