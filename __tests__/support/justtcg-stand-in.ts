import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { defaultStock } from './justtcg/default-stock';
import {
  findBatch,
  findCards,
  listGames,
  listSets,
  refusal,
  type Outcome,
} from './justtcg/endpoints';
import { FAULTS, reply, wrongKey, type Fault } from './justtcg/faults';
import { listen, type Loopback } from './justtcg/loopback';
import { Meter, PLANS, type Plan } from './justtcg/plans';
import type { StockCard } from './justtcg/stock';

export { defaultStock, PLANS, type Fault, type Plan };
export { stockCard, stockVariant, type StockCard, type StockVariant } from './justtcg/stock';

export interface SeenRequest {
  method: string;
  /** Such as `/v1/cards`. */
  path: string;
  query: Record<string, string>;
  headers: IncomingHttpHeaders;
  /** The parsed JSON, if any. */
  body: unknown;
  /** Null until it is answered, and for good after a hang or a reset. */
  status: number | null;
  /** Of its arrival, in Unix milliseconds. */
  time: number;
}

/** JustTCG on loopback. A test may change any field but `url` while it runs. */
export interface JustTcgStandIn extends Loopback {
  key: string;
  plan: Plan;
  /** Requests counted against the plan. Faults and refusals of the key or quota are free. */
  used: { day: number; month: number };
  cards: StockCard[];
  requests: SeenRequest[];
  delayMs: number;
  fault: Fault | null;
  /** Sent as `Retry-After` with a fault or a 429. */
  retryAfter: string | null;
}

function route({ cards, plan }: JustTcgStandIn, seen: SeenRequest): Outcome {
  const shop = { cards, cap: plan.cap };
  switch (`${seen.method} ${seen.path}`) {
    case 'GET /v1/games':
      return listGames(shop);
    case 'GET /v1/sets':
      return listSets(shop, seen.query);
    case 'GET /v1/cards':
      return findCards(shop, seen.query);
    case 'POST /v1/cards':
      return findBatch(shop, seen.query, seen.body);
    default:
      return refusal(404, 'NOT_FOUND', 'No such endpoint');
  }
}

async function record(request: IncomingMessage): Promise<SeenRequest> {
  const { pathname, searchParams } = new URL(request.url ?? '/', 'http://127.0.0.1');
  return {
    method: request.method ?? 'GET',
    path: pathname,
    query: Object.fromEntries(searchParams),
    headers: request.headers,
    time: Date.now(),
    body: await json(request).catch(() => undefined),
    status: null,
  };
}

export async function startJustTcg(
  options: {
    key?: string;
    /** A plan's name, or changes to the free plan, which is the default. */
    plan?: keyof typeof PLANS | Partial<Plan>;
    cards?: StockCard[];
  } = {},
): Promise<JustTcgStandIn> {
  const { key = 'tcg_stand_in_5f3a9c71e2', plan = 'free', cards = defaultStock() } = options;
  const meter = new Meter();

  function answer(seen: SeenRequest): Outcome {
    const sentKey = seen.headers['x-api-key'];
    if (!sentKey) return refusal(401, 'MISSING_API_KEY', 'No key was sent');
    if (sentKey !== standIn.key) return wrongKey(sentKey);
    // The real counters can trail the request that they come with, so these do.
    const _metadata = meter.metadata(standIn.plan);
    const outcome = meter.spend(standIn.plan) ?? route(standIn, seen);
    return outcome.status === 200 ? { ...outcome, body: { ...outcome.body, _metadata } } : outcome;
  }

  async function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const seen = await record(request);
    standIn.requests.push(seen);
    // Decided on arrival, so that a delay does not move a request into another minute.
    const { fault, retryAfter, delayMs } = standIn;
    const outcome = fault ?? answer(seen);
    if (delayMs > 0) await sleep(delayMs, undefined, { ref: false });
    const faulty = typeof outcome === 'string';
    if (retryAfter && (faulty || outcome.status === 429)) {
      response.setHeader('retry-after', retryAfter);
    }
    if (faulty) FAULTS[outcome](response);
    else reply(response, outcome);
    if (response.headersSent) seen.status = response.statusCode;
  }

  const standIn: JustTcgStandIn = {
    ...(await listen(handle)),
    key,
    plan: { ...PLANS.free, ...(typeof plan === 'string' ? PLANS[plan] : plan) },
    used: meter,
    cards,
    requests: [],
    delayMs: 0,
    fault: null,
    retryAfter: null,
  };
  return standIn;
}
