import 'server-only';

export { createTcgcsv, type Tcgcsv } from './client';
export type { TcgcsvSet } from './sets';
