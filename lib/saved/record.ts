// What all records share: a JSON object with a version.
const VERSION = 1;

export type Fields = Partial<Record<string, unknown>>;

export function fieldsOf(value: unknown): Fields {
  return typeof value === 'object' ? { ...value } : {};
}

export function isCount(value: unknown): value is number {
  return typeof value === 'number' && Number.isSafeInteger(value) && value >= 0;
}

function isNewer({ version }: Fields): boolean {
  return isCount(version) && version > VERSION;
}

/** An ISO 8601 time with its zone, as UTC. Null for anything else. */
export function readTime(value: unknown): string | null {
  if (typeof value !== 'string') return null;
  const form = /^(\d{4}-\d\d-\d\d)[T ]([\d:.]+)(?:Z|([+-]\d\d):?(\d\d))$/;
  const [, day, clock, hours = '+00', minutes = '00'] = form.exec(value) ?? [];
  const time = day ? Date.parse(`${day}T${clock}${hours}:${minutes}`) : NaN;
  return Number.isNaN(time) ? null : new Date(time).toISOString();
}

export function encode(fields: object): string {
  return JSON.stringify({ version: VERSION, ...fields });
}

export function decode<T extends object>(
  text: string,
  read: (fields: Fields) => T | null,
): T | 'damaged' | 'newer' {
  let fields: Fields;
  try {
    fields = fieldsOf(JSON.parse(text));
  } catch {
    return 'damaged';
  }
  if (isNewer(fields)) return 'newer';
  return (fields.version === VERSION && read(fields)) || 'damaged';
}
