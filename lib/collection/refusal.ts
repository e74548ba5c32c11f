/** A change that is not made, with a message for the owner and a status for HTTP. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    message: string,
    readonly status = 400,
    /** In seconds. */
    readonly retryAfter?: number,
  ) {
    super(message);
  }
}

/** By name, because each of Next's bundles has its own copy of the class. */
export function isRefusal(error: unknown): error is Refusal {
  return error instanceof Error && error.name === 'Refusal';
}

export const noSuchHolding = (): Refusal =>
  new Refusal(
    'This card is not in your collection. It may have been removed on another device.',
    404,
  );
