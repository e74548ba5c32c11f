import 'server-only';

export { createTcgcsv, TCGCSV_GAMES, type Tcgcsv } from './client';
export type { TcgcsvFailure, TcgcsvReply } from './reply';
export type { TcgcsvSet } from './sets';
