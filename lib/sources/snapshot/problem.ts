export interface SnapshotProblem {
  file: string;
  /** Null when the fault is the whole file's. */
  line: number | null;
  message: string;
}

/** `cards.ndjson:12: name: is missing` */
export function describeProblem({ file, line, message }: SnapshotProblem): string {
  return line === null ? `${file}: ${message}` : `${file}:${line}: ${message}`;
}

/** A fault after which nothing more of the file can be read. */
export class UnreadableFile extends Error {
  constructor(
    message: string,
    readonly line: number | null = null,
  ) {
    super(message);
  }
}

const MAX_QUOTED = 40;

/** A value from the file, cut short and safe to print on a terminal. */
export function quote(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'object' && value !== null) return 'an object';
  if (typeof value !== 'string') return String(value);
  const short = value.length > MAX_QUOTED ? `${value.slice(0, MAX_QUOTED)}…` : value;
  return JSON.stringify(short).replace(/\p{Cc}/gu, '');
}
