import type { Schema } from './record';

const TIMEOUT_MS = { get: 20_000, post: 60_000 };

/** Asks this site, by POST if there is a body. Null if the request fails or the reply is unreadable. */
export async function fetchJson<T>(
  schema: Schema<T>,
  path: string,
  body?: URLSearchParams,
): Promise<T | null> {
  const method = body ? 'post' : 'get';
  try {
    const reply = await fetch(path, {
      method,
      body,
      signal: AbortSignal.timeout(TIMEOUT_MS[method]),
    });
    return schema.parse(await reply.json());
  } catch {
    return null;
  }
}
