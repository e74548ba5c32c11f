/** Lets everyone who wants the same thing at the same time share one piece of work. */
export class Flights<T> {
  private readonly underWay = new Map<string, Promise<T>>();

  /** Starts `work` for those keys that nobody is at yet, and waits for all of them. */
  share(keys: readonly string[], work: (ours: string[]) => Promise<T>): Promise<T[]> {
    const ours = keys.filter((key) => !this.underWay.has(key));
    if (ours.length > 0) {
      const flight = work(ours).finally(() => {
        for (const key of ours) this.underWay.delete(key);
      });
      for (const key of ours) this.underWay.set(key, flight);
    }
    return Promise.all(new Set(keys.flatMap((key) => this.underWay.get(key) ?? [])));
  }
}
