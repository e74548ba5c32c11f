// The addresses of a collection's pages.
export const COLLECTION_PATH = '/collection';
export const COLLECTION_CSV_PATH = '/collection.csv';
/** Where every form that changes a collection posts. Its field `do` says what to do. */
export const CHANGE_PATH = '/collection/change';
export const DONE_PATH = '/collection/done';
export const DOWNLOAD_PATH = '/collection/download';
export const HISTORY_PATH = '/collection/history';
export const TOTAL_PATH = '/collection/total';
export const ENTER_PATH = '/collection/enter';
export const IMPORT_PATH = '/collection/import';
/** Takes a list as `/list` does, and leads to its preview. */
export const IMPORT_POST_PATH = '/collection/import/receive';
export const MANAGE_PATH = '/collection/manage';
export const OPEN_PATH = '/collection/open';
export const OWNED_PATH = '/collection/owned';
export const REVIEW_PATH = '/collection/review';

export const holdingPath = (id: string): string => `/collection/holdings/${id}`;
export const sharePath = (id: string): string => `/shared/${id}`;

/** A browser never sends what follows the `#`, so no log holds the key. */
export const keyLink = (origin: string, key: string): string => `${origin}${OPEN_PATH}#${key}`;
