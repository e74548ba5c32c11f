const STORE = Symbol.for('cardsift');

/**
 * One value for the whole process. Next loads a module once per route bundle, so a module-level
 * connection or map would exist several times over.
 */
export function processWide<T>(name: string, create: () => T): T {
  const holder: typeof globalThis & { [STORE]?: Map<string, unknown> } = globalThis;
  const store = (holder[STORE] ??= new Map<string, unknown>());
  if (!store.has(name)) store.set(name, create());
  return store.get(name) as T;
}

/** As `processWide`, for a value that takes time. A failure is not kept, so the next call tries again. */
export function processWideAsync<T>(name: string, create: () => Promise<T>): Promise<T> {
  const slot = processWide<{ value?: Promise<T> }>(name, () => ({}));
  return (slot.value ??= create().catch((error: unknown) => {
    delete slot.value;
    throw error;
  }));
}
