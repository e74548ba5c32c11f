import 'server-only';

export { BATCH_SIZE, createJustTcg } from './client';
export type { CardPage, CardQuery, Failure, JustTcg, Reply, SetPage, Usage } from './contract';
