// Plays random changes, from one device or two at once, against a plain model of a collection.
import { seeded } from '@/scripts/bench/workload';
import { holding, newCollection, newPlace, openStore } from './stores';

const STEPS = 100;
const MOST_COPIES = 99_999;

const kindOf = ({ card, condition, binder, note, review }) =>
  [card.name, condition, binder, note, review ? 'in review' : 'sure'].join('|');
const countsOf = (rows) => Object.fromEntries(rows.map((row) => [kindOf(row), row.quantity]));

function put(rows, row) {
  const alike = rows.find((each) => kindOf(each) === kindOf(row));
  if (alike) alike.quantity += row.quantity;
  else rows.push({ ...row });
}

/** The rows after a request, or the status with which it is refused. */
function rowsAfter({ rows: held, changes }, { add = [], edit = [], remove = [], clear, undo }) {
  let rows = held.map((row) => ({ ...row }));
  const edited = [];
  for (const { id, to, expected } of [...remove, ...edit]) {
    const row = rows.find((each) => each.id === id);
    if (!row) return 404;
    if (expected && expected.quantity !== row.quantity) return 409;
    rows = rows.filter((each) => each !== row);
    if (to) edited.push({ ...row, ...to });
  }
  if (clear) {
    const stays = (row) => row.review && !add.some((each) => kindOf(each) === kindOf(row));
    rows = rows.filter((row) => (clear.binder && row.binder !== clear.binder) || stays(row));
  }
  for (const row of [...edited, ...add]) put(rows, row);
  if (undo) {
    const { before, after, isUndo } = changes[undo - 1];
    if (isUndo) return 410;
    for (const row of after) put(rows, { ...row, quantity: -row.quantity });
    for (const row of before) put(rows, row);
  }
  if (rows.some(({ quantity }) => quantity < 0)) return 409;
  if (rows.some(({ quantity }) => quantity > MOST_COPIES)) return 422;
  return rows.filter(({ quantity }) => quantity > 0);
}

/** The model after some requests in this order, and what each is answered with. */
function play(start, requests) {
  let model = start;
  const answers = new Map();
  for (const request of requests) {
    const isRetry = model.changes.some(({ token }) => token === request.token);
    const rows = isRetry ? null : rowsAfter(model, request);
    if (Array.isArray(rows)) {
      const change = {
        token: request.token,
        before: model.rows,
        after: rows,
        isUndo: !!request.undo,
      };
      model = { rows, changes: [...model.changes, change] };
    }
    const revision = model.changes.findIndex(({ token }) => token === request.token) + 1;
    answers.set(request, typeof rows === 'number' ? `refused ${rows}` : `revision ${revision}`);
  }
  return { model, answers };
}

function requestsOf({ below, pick }) {
  let [tokens, day] = [0, 0];
  const fields = () => ({
    quantity: below(12) === 0 ? 60_000 : 1 + below(3),
    condition: pick(['nm', 'lp']),
    binder: pick(['Main', 'Trades']),
    note: pick(['', '', '', 'Signed']),
  });
  const line = () => {
    const name = pick(['Moss', 'Tide']);
    const review = below(6) === 0 ? { text: name, reasons: ['A guess.'] } : null;
    return holding(name, { ...fields(), review, added: ++day });
  };
  const lines = () => Array.from({ length: 1 + below(4) }, line);
  const targets = ({ rows }) => {
    const chosen = new Set([0, 0].slice(below(2)).map(() => pick([...rows, { id: 'gone' }])));
    return Array.from(chosen, ({ id, quantity }) => ({
      id,
      expected: pick([null, { quantity }, { quantity }, { quantity: 2 }]) ?? undefined,
    }));
  };
  const edit = (target) => ({
    ...target,
    to: Object.fromEntries([pick([...Object.entries(fields()), ['review', null]])]),
  });
  const withToken = (change) => ({ ...change, label: 'Changed', token: `t${++tokens}` });
  return {
    add: () => withToken({ add: lines() }),
    replace: () => withToken({ add: lines(), clear: { binder: pick([null, 'Main', 'Trades']) } }),
    edit: (model) => withToken({ edit: targets(model).map(edit) }),
    remove: (model) => withToken({ remove: targets(model) }),
    undo({ changes }) {
      const undo = Math.max(1, changes.length - below(4));
      return { undo, token: `undo ${undo}` };
    },
  };
}

test.each([1, 2, 3])('nothing is lost, added twice or overwritten, with seed %i', async (seed) => {
  const place = await newPlace();
  const devices = [await openStore(place), await openStore(place)];
  const [store] = devices;
  const { id } = await newCollection(store);
  const neighbour = await newCollection(store, [holding('Moss')]);
  const random = seeded(seed * 7919);
  const make = requestsOf(random);
  const send = (request, device) =>
    (request.undo
      ? device.undo(id, request.undo)
      : device.apply(id, request, { value: request.token })
    ).then(
      ({ revision }) => `revision ${revision}`,
      (error) => `refused ${error.status ?? error.message}`,
    );

  let model = { rows: [], changes: [] };
  const [sent, refusals] = [[], new Set()];
  /** What a server holds that catches up now and then. */
  const cache = { revision: 0, rows: new Map() };

  async function check(requests) {
    const answers = await Promise.all(requests.map((request, at) => send(request, devices[at])));
    // Not by id, which is random, so that a seed always picks the same rows.
    const rows = (await store.holdings(id)).sort((a, b) => (kindOf(a) < kindOf(b) ? -1 : 1));
    // Requests at the same time must end as they would one after the other, in either order.
    const plays = [requests, requests.toReversed()].map((order) => play(model, order));
    const outcomes = plays.map((each) => [
      requests.map((request) => each.answers.get(request)),
      countsOf(each.model.rows),
    ]);
    expect(outcomes).toContainEqual([answers, countsOf(rows)]);
    const { changes } =
      plays[outcomes.findIndex(([expected]) => String(expected) === String(answers))].model;
    expect(await store.collections(id)).toMatchObject([
      { size: rows.length, revision: changes.length },
    ]);
    model = { rows, changes };
    for (const answer of answers) if (answer.startsWith('refused')) refusals.add(answer);
  }

  await check([make.add()]);
  for (let step = 0; step < STEPS; step++) {
    // The model does not follow ids through an undo, so no edit runs beside one.
    const kinds = random.pick([
      ['add', 'edit', 'edit', 'remove', 'replace'],
      ['add', 'edit', 'remove'],
      ['add', 'undo', 'undo', 'replace'],
    ]);
    const [first, second] = [0, 1].map(() => make[random.pick(kinds)](model));
    const retry = random.pick([first, ...sent]);
    const requests = random.pick([
      [first],
      [first],
      [first, second],
      [first, second],
      [first, first],
      [retry],
    ]);
    const before = model;
    await check(requests);
    sent.push(...requests);

    const revision = model.changes.length;
    if (revision === before.changes.length + 1 && !model.changes.at(-1).isUndo && step % 3 === 0) {
      await check([{ undo: revision, token: `undo ${revision}` }]);
      const details = ({ rows }) =>
        Object.fromEntries(rows.map((row) => [kindOf(row), { ...row, id: '' }]));
      expect(details(model)).toEqual(details(before));
    }
    if (step % 4 === 0) {
      const { revision, differences } = await store.since(id, cache.revision);
      for (const [was, is] of differences) {
        cache.rows.delete(was?.id);
        if (is) cache.rows.set(is.id, is);
      }
      cache.revision = revision;
      expect(cache.rows).toEqual(new Map(model.rows.map((row) => [row.id, row])));
    }
  }
  expect([...refusals]).toEqual(expect.arrayContaining(['refused 404', 'refused 409']));
  expect(await store.holdings(neighbour.id)).toMatchObject([holding('Moss')]);
});
