import type { Visitor } from '@/types/live';

/** Programs that say what they are. curl, scripts and headless browsers count as visitors. */
const ROBOT =
  /(?<!cu)bot(?![a-z])|crawl|spider|slurp|preview|archiver|facebookexternalhit|facebookcatalog|meta-external|whatsapp|embedly|iframely|mastodon|cardyb|vkshare|pinterest\/|slack-img|-google|google-|googleother|chatgpt-|perplexity|claude-/i;

const PURPOSE_HEADERS = ['purpose', 'sec-purpose', 'x-purpose', 'x-moz'];

/** One IPv6 customer has a whole /64 to choose from. */
function networkOf(address: string): string {
  if (!address.includes(':') || address.includes('.')) return address.replace(/^::ffff:/, '');
  const [head = '', tail = ''] = address.split('::');
  const [first, last] = [head.split(':').filter(Boolean), tail.split(':').filter(Boolean)];
  const zeros = Array<string>(Math.max(0, 8 - first.length - last.length)).fill('0');
  return [...first, ...zeros, ...last].slice(0, 4).join(':');
}

/**
 * The last address in `X-Forwarded-For` is the one that our own server or a trusted proxy put there.
 * `cardsift start` sees to that.
 */
export function addressOf(forwardedFor: string | null): string {
  return networkOf(forwardedFor?.split(',').at(-1)?.trim() ?? '');
}

export function visitorOf(headers: Headers, keepAlive: Visitor['keepAlive']): Visitor {
  const isPrefetch = PURPOSE_HEADERS.some((name) =>
    /prefetch|prerender|preview/i.test(headers.get(name) ?? ''),
  );
  return {
    address: addressOf(headers.get('x-forwarded-for')),
    maySpend: !isPrefetch && !ROBOT.test(headers.get('user-agent') ?? ''),
    willReturn: headers.get('sec-fetch-dest') === 'empty' || headers.has('next-url'),
    keepAlive,
  };
}
