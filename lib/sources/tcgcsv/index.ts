import 'server-only';

export { createTcgcsv, type KnownProducts, type Tcgcsv } from './client';
export type { TcgcsvSet } from './sets';
