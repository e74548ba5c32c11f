// Tracks sets across renames and merges: every former name, code and slug still finds the set.
import { sql } from 'kysely';
import type { Writer } from '@/lib/catalogue/engine';
import type { Tables } from '@/lib/catalogue/tables';
import { memoize } from '@/lib/format/memoize';
import { fullSlug, setSlug, slug } from '@/lib/format/slug';
import type { CardSet, SetAlias } from '@/types/card';
import { Owners, SET_FACTS, type Source } from './owners';

type SetRow = Tables['sets'];

/** Leaves room for the game within the 200 characters that a URL's value may have. */
const LONGEST_SLUG = 120;

const nameKey = memoize(fullSlug);
const sameName = (a: string, b: string): boolean => nameKey(a) === nameKey(b);
/** `VSTARユニバース` and `スターターセットVSTAR` have one slug, and are two sets. */
const onlySlugsAgree = (a: string, b: string): boolean => slug(a) === slug(b) && !sameName(a, b);

/** A set as a source gives it, with the cards that came with it. */
export interface GivenSet {
  game: string;
  set: CardSet;
  /** For each set that holds some of those cards today, how many. */
  heldIn: ReadonlyMap<number, number>;
  /** False if no card will be put in it. An unknown set is then not created. */
  isNeeded: boolean;
}

/** All sets in memory for one batch. `save` writes what has changed. */
export class SetChanges {
  /** Maps the id of each merged set to that of the set that absorbed it. */
  readonly mergedInto = new Map<number, number>();
  private readonly before: ReadonlyMap<number, SetRow>;
  private readonly rows: Map<number, SetRow>;
  private readonly aliases = new Map<number, SetAlias[]>();
  private readonly withNewAliases = new Set<number>();
  private nextId: number;

  private constructor(
    private readonly writer: Writer,
    private readonly source: Source,
    rows: SetRow[],
  ) {
    this.before = new Map(rows.map((row) => [row.id, row]));
    this.rows = new Map(this.before);
    this.nextId = (rows.at(-1)?.id ?? 0) + 1;
  }

  static async load(writer: Writer, source: Source): Promise<SetChanges> {
    const { db } = writer;
    const rows = await db.selectFrom('sets').selectAll().orderBy('id').execute();
    const sets = new SetChanges(writer, source, rows);
    for (const { set_id, ...alias } of await db.selectFrom('set_aliases').selectAll().execute()) {
      sets.aliases.set(set_id, [...sets.aliasesOf(set_id), alias]);
    }
    return sets;
  }

  /** The id of each given set, which is found, corrected or created. Null for one that is not needed. */
  async identify(given: readonly GivenSet[]): Promise<(number | null)[]> {
    const named = new Set(given.map((each) => this.find(each)?.id));
    const ids: (number | null)[] = [];
    for (const each of given) {
      const found = this.find(each);
      const [first, ...others] = await this.sameSetsByCards(each, found, named);
      const row = found ?? first ?? (each.isNeeded ? this.create(each) : null);
      ids.push(row?.id ?? null);
      if (!row) continue;
      named.add(row.id);
      for (const other of found && first ? [first, ...others] : others) this.merge(other, row.id);
      this.correct(row, each.set);
    }
    return ids;
  }

  /** A set without a TCGplayer id that has lost its last card was renamed to where its cards went. */
  async mergeEmptied(moves: readonly { from: number; to: number }[]): Promise<void> {
    const sizes = await this.sizesOf(moves.map(({ from }) => from));
    for (const from of new Set(moves.map((move) => move.from))) {
      const row = this.rows.get(from);
      if (!row || row.tcgplayer_id !== null || sizes.has(from)) continue;
      const targets = new Map<number, number>();
      for (const move of moves) {
        if (move.from === from) targets.set(move.to, (targets.get(move.to) ?? 0) + 1);
      }
      const [[to] = []] = [...targets].sort((a, b) => b[1] - a[1]);
      if (to !== undefined && this.rows.get(to)?.game === row.game) this.merge(row, to);
    }
  }

  hasChanges(): boolean {
    return this.withNewAliases.size > 0 || this.changedRows().length > 0;
  }

  /** Returns the sets whose names, codes or slugs changed, since their cards need reindexing. */
  async save(): Promise<number[]> {
    const { db, isIn } = this.writer;
    const changed = this.changedRows();
    const gone = [...this.mergedInto.keys()];
    const renamedSets = [...this.withNewAliases];
    if (changed.length + renamedSets.length === 0) return [];
    await db
      .deleteFrom('sets')
      .where(isIn(sql`id`, [...changed.map(({ id }) => id), ...gone]))
      .execute();
    await this.writer.insert('sets', changed);
    await db
      .deleteFrom('set_aliases')
      .where(isIn(sql`set_id`, [...renamedSets, ...gone]))
      .execute();
    await this.writer.insert(
      'set_aliases',
      renamedSets.flatMap((id) =>
        this.aliasesOf(id).map(({ name, code, slug }) => ({ set_id: id, name, code, slug })),
      ),
    );
    return renamedSets;
  }

  /** By TCGplayer's id, by name, by JustTCG's id, and last by a former name. */
  private find({ game, set, heldIn }: GivenSet): SetRow | undefined {
    const { name, tcgplayerId, justtcgId } = set;
    const ofGame = [...this.rows.values()].filter((row) => row.game === game);
    const byId = tcgplayerId && ofGame.find((row) => row.tcgplayer_id === tcgplayerId);
    if (byId) return byId;

    const open = ofGame.filter((row) => !tcgplayerId || row.tcgplayer_id === null);
    const best = (test: (row: SetRow) => boolean): SetRow | undefined =>
      open.filter(test).sort((a, b) => (heldIn.get(b.id) ?? 0) - (heldIn.get(a.id) ?? 0))[0];
    return (
      best((row) => sameName(row.name, name)) ??
      best((row) => row.justtcg_id === justtcgId && !onlySlugsAgree(row.name, name)) ??
      best(
        (row) =>
          this.aliasesOf(row.id).some((alias) => sameName(alias.name, name)) &&
          (hasServiceId(row) || heldIn.has(row.id)),
      )
    );
  }

  /**
   * Stored sets that are this set under another name, judged by it having most of their cards. This
   * joins an imported "Evolving Skies" and TCGCSV's "SWSH07: Evolving Skies", whichever came first.
   */
  private async sameSetsByCards(
    { game, set, heldIn }: GivenSet,
    found: SetRow | undefined,
    named: ReadonlySet<number | undefined>,
  ): Promise<SetRow[]> {
    const isTcgplayers = set.tcgplayerId !== undefined;
    if (this.source === 'justtcg' || (found && !isTcgplayers)) return [];
    const candidates = [...heldIn.keys()]
      .flatMap((id) => this.rows.get(id) ?? [])
      .filter((row) => row.game === game && !named.has(row.id) && row !== found)
      .filter((row) => (row.tcgplayer_id === null) === isTcgplayers)
      .filter((row) => !onlySlugsAgree(row.name, set.name));
    const sizes = await this.sizesOf(candidates.map(({ id }) => id));
    const given = ({ id }: SetRow): number => heldIn.get(id) ?? 0;
    return candidates
      .filter((row) => given(row) * 2 > (sizes.get(row.id) ?? 0))
      .sort((a, b) => given(b) - given(a))
      .slice(0, isTcgplayers ? undefined : 1);
  }

  private create({ game, set }: GivenSet): SetRow {
    const plain = setSlug(set.name, game);
    // A set without a service's id got its aliases by guesswork, so the new set takes the slug back.
    for (const [id, aliases] of this.aliases) {
      const row = this.rows.get(id);
      const kept = aliases.filter((alias) => alias.slug !== plain);
      if (!row || hasServiceId(row) || kept.length === aliases.length) continue;
      this.aliases.set(id, kept);
      this.withNewAliases.add(id);
    }
    const full = fullSlug(set.name).slice(0, LONGEST_SLUG).replace(/-$/, '');
    const id = this.nextId++;
    let free = [set.slug, plain, `${full}-${game}`].find((each) => each && this.isFree(each, id));
    for (let count = 2; !free; count++) {
      if (this.isFree(`${full}-${count}-${game}`, id)) free = `${full}-${count}-${game}`;
    }
    const { name, code, released } = set;
    const ids = { justtcg_id: null, tcgplayer_id: null };
    const row = { id, slug: free, game, name, code, released, ...ids, owners: this.source };
    this.rows.set(id, row);
    return row;
  }

  private correct(row: SetRow, set: CardSet): void {
    const { source } = this;
    const owners = new Owners(SET_FACTS, row.owners);
    const name = owners.merge('name', row.name, set.name, source);
    const renamed = setSlug(name, row.game);
    const after: SetRow = {
      ...row,
      slug: name !== row.name && this.isFree(renamed, row.id) ? renamed : row.slug,
      name,
      code: owners.merge('code', row.code, set.code, source),
      released: owners.merge('released', row.released, set.released, source),
      justtcg_id: set.justtcgId ?? row.justtcg_id,
      tcgplayer_id: set.tcgplayerId ?? row.tcgplayer_id,
      owners: String(owners),
    };
    this.rows.set(row.id, after);
    if (name !== row.name || after.code !== row.code) {
      this.withNewAliases.add(row.id);
      if (name !== row.name || row.code !== null) this.addAlias(after, row);
    }
    for (const alias of set.aliases ?? []) {
      this.addAlias(
        after,
        this.isFree(alias.slug, row.id) ? alias : { ...alias, slug: after.slug },
      );
    }
  }

  private merge(from: SetRow, intoId: number): void {
    const into = this.rows.get(intoId);
    if (!into) return;
    this.rows.delete(from.id);
    for (const alias of [from, ...this.aliasesOf(from.id)]) this.addAlias(into, alias);
    this.aliases.delete(from.id);
    this.withNewAliases.add(intoId);
    this.mergedInto.set(from.id, intoId);
  }

  private addAlias(row: SetRow, { name, code, slug }: SetAlias): void {
    const held = this.aliasesOf(row.id);
    if (held.some((each) => each.name === name && each.code === code && each.slug === slug)) return;
    this.aliases.set(row.id, [...held, { name, code, slug }]);
    this.withNewAliases.add(row.id);
  }

  private aliasesOf(id: number): SetAlias[] {
    return this.aliases.get(id) ?? [];
  }

  /** Whether no other set has this slug, or ever had it. */
  private isFree(value: string, id: number): boolean {
    for (const row of this.rows.values()) if (row.slug === value && row.id !== id) return false;
    for (const [other, aliases] of this.aliases) {
      if (other !== id && aliases.some((alias) => alias.slug === value)) return false;
    }
    return true;
  }

  private changedRows(): SetRow[] {
    return [...this.rows.values()].filter((row) => {
      const before = this.before.get(row.id);
      return row !== before && JSON.stringify(row) !== JSON.stringify(before);
    });
  }

  /** How many cards these sets hold. An empty one is left out. */
  private async sizesOf(ids: readonly number[]): Promise<Map<number, number>> {
    if (ids.length === 0) return new Map();
    const rows = await this.writer.db
      .selectFrom('cards')
      .select(['set_id', sql<number>`count(*)`.as('size')])
      .where(this.writer.isIn(sql`set_id`, [...new Set(ids)]))
      .groupBy('set_id')
      .execute();
    return new Map(rows.map(({ set_id, size }) => [set_id, size]));
  }
}

function hasServiceId(row: SetRow): boolean {
  return row.tcgplayer_id !== null || row.justtcg_id !== null;
}
