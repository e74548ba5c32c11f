// What the forms can do to holdings and shares, by the value of their field `do`.
import { importInto, importRequestOf, unlessProblem } from '@/app/collection/import-file';
import {
  adding,
  change,
  editing,
  findHolding,
  moving,
  removing,
  shareBinder,
  type OpenCollection,
} from '@/lib/collection/edits';
import { binderSchema, fieldsSchema, parse } from '@/lib/collection/fields';
import { Refusal } from '@/lib/collection/refusal';
import { accepting, lookingAgain } from '@/lib/collection/review';
import { searchHoldings } from '@/lib/collection/search';
import { entering } from '@/lib/collection/stack';
import type { Token } from '@/lib/collection/store';
import { submissionFromParams } from '@/lib/lists/post/submission';
import { collectionsLocation } from '@/lib/site/collections';
import type { JobInput } from '@/lib/site/jobs';
import { runLongChange } from '@/lib/site/offload';
import type { Site } from '@/lib/site/site';
import { COLLECTION_PATH } from '@/lib/url/collection';
import { readSearch } from '@/lib/url/schema';
import type {
  AppliedChange,
  Change,
  HoldingFields,
  Outcome,
  StoredHolding,
} from '@/types/collection';
import type { Visitor } from '@/types/live';
import { keysOf } from '@/types/search';

export interface Sent {
  open: OpenCollection;
  form: URLSearchParams;
  token: Token;
  site: Site;
  visitor: Visitor;
}

/** With the revision that it made, for the page that follows without JavaScript. */
export type Done = Outcome & { revision?: number };
type Action = (sent: Sent) => Promise<Done>;

function doneBy({ label, revision, canUndo }: AppliedChange): Done {
  return { message: label, revision, undo: canUndo ? revision : undefined };
}

/** A change to more holdings than this takes long enough to need a thread. */
const MANY_HOLDINGS = 300;

async function onThread(
  { open, site, visitor }: Sent,
  work: JobInput<'changeMany'>['work'],
): Promise<AppliedChange> {
  const into = { location: collectionsLocation(), id: open.collection.id };
  return unlessProblem(await runLongChange(site, visitor, { into, work }));
}

function changing(prepare: (sent: Sent) => Promise<Change>): Action {
  return async (sent) => {
    const { open, token } = sent;
    const earlier = await open.store.changeFor(open.collection.id, token);
    if (earlier) return doneBy(earlier);
    const prepared = await prepare(sent);
    const isMany = (prepared.edit ?? prepared.remove ?? []).length > MANY_HOLDINGS;
    return doneBy(
      await (isMany
        ? onThread(sent, { change: prepared, token })
        : open.store.apply(open.collection.id, prepared, token)),
    );
  };
}

const changedElsewhere = (): Refusal =>
  new Refusal('These cards have changed on another device. Reload, and look again.', 409);

/** What a holding's form showed when it was opened. */
function fieldsBefore(form: URLSearchParams): Partial<HoldingFields> {
  try {
    return fieldsSchema.parse(JSON.parse(form.get('was') ?? ''));
  } catch {
    throw new Refusal('This form is damaged. Reload the page.');
  }
}

function edited({ open, form }: Sent): Promise<Change> {
  const [was, typed] = [fieldsBefore(form), parse(fieldsSchema, Object.fromEntries(form))];
  if (typed.paid === null && typed.ownPrice === null) typed.paidCurrency = was.paidCurrency;
  const changed = keysOf(fieldsSchema.shape).filter(
    (key) => key in typed && typed[key] !== was[key],
  );
  const only = (fields: Partial<HoldingFields>): Partial<HoldingFields> =>
    Object.fromEntries(changed.map((key) => [key, fields[key]]));
  return editing(open, form.get('id') ?? '', only(typed), only(was));
}

/** The ticked holdings, or every match of the page's search. */
async function chosen({ open, form, visitor }: Sent): Promise<StoredHolding[]> {
  if (form.get('which') === 'all') {
    const { search } = readSearch(new URLSearchParams(form.get('search') ?? ''), COLLECTION_PATH);
    const { matches } = await searchHoldings(open, search, visitor);
    if (String(matches.length) !== form.get('total')) throw changedElsewhere();
    return matches.map(({ stored }) => stored);
  }
  if (!form.has('id')) throw new Refusal('Tick some cards first.');
  return Promise.all([...new Set(form.getAll('id'))].map((id) => findHolding(open, id)));
}

/** The one line that the form names, or else all that wait. */
async function inReview({ open, form }: Sent): Promise<StoredHolding[]> {
  const id = form.get('id');
  const lines = id ? [await findHolding(open, id)] : await open.store.inReview(open.collection.id);
  if (id ? !lines[0]?.review : String(lines.length) !== form.get('total')) throw changedElsewhere();
  return lines;
}

/** These begin a collection where the browser has none. */
export const BEGINNING = ['add', 'enter', 'import'];

export const ACTIONS = new Map<string, Action>(
  Object.entries({
    async add({ open, form, token }: Sent) {
      const fields = parse(fieldsSchema, {
        binder: open.collection.lastBinder,
        ...Object.fromEntries(form),
      });
      const applied = await change(open, token, () => adding(open, form.get('card') ?? '', fields));
      return { ...doneBy(applied), holding: applied.holding?.id };
    },
    enter: changing(({ open, form }) =>
      entering(open, form.get('set') ?? '', form.get('typed') ?? '', form.get('binder') ?? ''),
    ),
    edit: changing(edited),
    remove: changing(async ({ open, form }) => {
      const held = await findHolding(open, form.get('id') ?? '');
      return removing([{ ...held, quantity: fieldsBefore(form).quantity ?? held.quantity }]);
    }),
    'move-many': changing(async (sent) => {
      if (!sent.form.get('binder')?.trim())
        throw new Refusal('Name the binder to move them to. A new name makes a new one.');
      return moving(await chosen(sent), parse(binderSchema, sent.form.get('binder')));
    }),
    'remove-many': changing(async (sent) => removing(await chosen(sent))),
    accept: changing(async (sent) => accepting(await inReview(sent))),
    discard: changing(async (sent) => removing(await inReview(sent))),
    'look-again': changing(async ({ open, form }) =>
      lookingAgain(open, await findHolding(open, form.get('id') ?? ''), form.get('text') ?? ''),
    ),
    async undo(sent: Sent) {
      const { store, collection } = sent.open;
      const revision = Number(/^\d{1,15}$/.exec(sent.form.get('revision') ?? '')?.[0] ?? 0);
      const [{ size } = { size: 0 }] = await store.changes(collection.id, { revision });
      return doneBy(
        await (size > MANY_HOLDINGS
          ? onThread(sent, { undo: revision })
          : store.undo(collection.id, revision)),
      );
    },
    async import({ open, form, token, site, visitor }: Sent) {
      const request = await importRequestOf(
        site,
        submissionFromParams(new URLSearchParams(form.get('list') ?? '')),
        form,
      );
      const { applied } = await importInto(open, site, visitor, request, token);
      return { ...doneBy(applied), next: COLLECTION_PATH };
    },
    async share({ open, form }: Sent) {
      const { binder } = await shareBinder(open, form.get('binder') || null);
      return { message: `Shared ${binder ?? 'every binder'}` };
    },
    async 'end-share'({ open: { store, collection }, form }: Sent) {
      await store.endShare(collection.id, form.get('id')?.replace(/\W/g, '') ?? '');
      return { message: 'The shared link no longer opens' };
    },
  }),
);
