import { randomBytes } from 'node:crypto';
import type { Location } from '@/lib/catalogue';
import * as access from './access';
import { applyChange, changeFor, changesSince, findChanges, undoChange } from './changes';
import { openDatabase, type Database } from './database';
import { countInReview, loadBinders, loadHoldings, loadInReview } from './holdings';
import type { Transaction } from './tables';

export type { Token } from './changes';
export { binderSlug } from './holdings';

type Step<Args extends unknown[], T> = (transaction: Transaction, ...args: Args) => Promise<T>;

/** Every collection of a site. Each method is one transaction, and most take a collection's id first. */
export class CollectionStore {
  private constructor(readonly database: Database) {}

  static async open(at: Location): Promise<CollectionStore> {
    return new CollectionStore(await openDatabase(at));
  }

  /** Returns the new collection's key. */
  create(): Promise<string> {
    return this.writing(access.createCollection)(randomBytes(6).toString('hex'));
  }

  readonly collections = this.reading(access.loadCollections);
  readonly ofKey = this.reading(access.collectionOfKey);
  readonly addKey = this.writing(access.addKey);
  readonly dropOtherKeys = this.writing(access.dropOtherKeys);
  readonly delete = this.writing(access.deleteCollection);

  readonly holdings = this.reading(loadHoldings);
  readonly inReview = this.reading(loadInReview);
  readonly countInReview = this.reading(countInReview);
  readonly binders = this.reading(loadBinders);
  readonly apply = this.writing(applyChange);
  readonly undo = this.writing(undoChange);
  readonly changes = this.reading(findChanges);
  readonly since = this.reading(changesSince);
  readonly changeFor = this.reading(changeFor);

  readonly ofShare = this.reading(access.findShare);
  readonly shares = this.reading(access.loadShares);
  readonly share = this.writing(access.addShare);
  readonly endShare = this.writing(access.endShare);

  close(): Promise<void> {
    return this.database.close();
  }

  private reading<Args extends unknown[], T>(step: Step<Args, T>): (...args: Args) => Promise<T> {
    return (...args) => this.database.read((transaction) => step(transaction, ...args));
  }

  private writing<Args extends [collection: string, ...unknown[]], T>(
    step: Step<Args, T>,
  ): (...args: Args) => Promise<T> {
    return (...args) => this.database.write(args[0], (transaction) => step(transaction, ...args));
  }
}
