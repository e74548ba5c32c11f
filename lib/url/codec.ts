// One reader and one writer for any table of URL keys. They run in the browser too, so without zod.

/** How one value is spelled. */
export interface Format<V> {
  /** A raw value as its meaning, or null if it is bad. */
  read(raw: string): V | null;
  write(value: V): string;
  /** Where a bad value is reported: what a good one is, to finish the sentence "It must be …". */
  expects?: string;
}

/** A row of a table. It has the form of a nuqs parser, so the hooks take a table as it is. */
export interface UrlKey<T, V = unknown> extends Format<V> {
  type: 'multi';
  /** In the URL, if not the same as in the table. */
  name?: string;
  defaultValue: T;
  /** The meaning of all the key's raw values. A bad one is passed over. */
  parse(raws: readonly string[]): T;
  serialize(value: T): string[];
  eq?(a: T, b: T): boolean;
}

/** In the order of a canonical link. */
export type KeyTable<T> = { [K in keyof T]: UrlKey<T[K]> };

export type Field = [name: string, value: string];

/** A key with one value. If it is repeated, the first counts. */
export function first<V, D extends V | null>(format: Format<V>, defaultValue: D): UrlKey<V | D, V> {
  return {
    ...format,
    type: 'multi',
    defaultValue,
    parse: ([raw = '']) => format.read(raw) ?? defaultValue,
    serialize: (value) => (value === null || value === defaultValue ? [] : [format.write(value)]),
  };
}

/** For a form's keys: a button's value comes after the hidden field of its name, and must stand. */
export function last<V, D extends V | null>(format: Format<V>, defaultValue: D): UrlKey<V | D, V> {
  const key = first(format, defaultValue);
  return { ...key, parse: (raws) => key.parse(raws.slice(-1)) };
}

/** A key that may repeat. `gather` makes one value of all the good ones. */
export function all<V, T extends Iterable<V>>(
  format: Format<V>,
  gather: (values: V[]) => T,
): UrlKey<T, V> {
  const serialize = (values: T): string[] => [...gather([...values])].map(format.write);
  return {
    ...format,
    type: 'multi',
    defaultValue: gather([]),
    parse: (raws) => gather(raws.map(format.read).filter((value) => value !== null)),
    serialize,
    eq: (a, b) => serialize(a).join() === serialize(b).join(),
  };
}

export function readKeys<T>(table: KeyTable<T>, params: URLSearchParams): T {
  const values = {} as T;
  for (const key in table) values[key] = table[key].parse(params.getAll(table[key].name ?? key));
  return values;
}

/** Leaves out defaults and empty values. */
export function writeKeys<T>(table: KeyTable<T>, values: Partial<NoInfer<T>>): Field[] {
  const fields: Field[] = [];
  for (const key in table) {
    const { name = key, defaultValue, serialize } = table[key];
    for (const raw of serialize(values[key] ?? defaultValue)) if (raw) fields.push([name, raw]);
  }
  return fields;
}
