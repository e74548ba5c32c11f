import 'server-only';

export { TCGCSV_GAMES } from './categories';
export { createTcgcsv, type Tcgcsv } from './client';
export type { TcgcsvFailure, TcgcsvReply } from './reply';
export type { TcgcsvSet } from './sets';
