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

/** The last address in `X-Forwarded-For` is the one that Next, or a proxy before it, put there. */
export function addressOf(headers: Headers): string {
  return networkOf(headers.get('x-forwarded-for')?.split(',').at(-1)?.trim() ?? '');
}

/** Whether the request comes from an open page's scripts. */
export function isFromScripts(headers: Headers): boolean {
  return headers.get('sec-fetch-dest') === 'empty' || headers.has('next-url');
}

export function visitorOf(headers: Headers, keepAlive: Visitor['keepAlive']): Visitor {
  const isPrefetch = PURPOSE_HEADERS.some((name) =>
    /prefetch|prerender|preview/i.test(headers.get(name) ?? ''),
  );
  return {
    address: addressOf(headers),
    maySpend: !isPrefetch && !ROBOT.test(headers.get('user-agent') ?? ''),
    willReturn: isFromScripts(headers),
    keepAlive,
  };
}

/** The visitor of a route handler, which fetches no live prices. */
export function senderOf(request: Request): Visitor {
  return {
    ...visitorOf(request.headers, () => {}),
    maySpend: false,
    // A getter keeps the request alive. Its signal would not fire once it had been garbage collected.
    get signal() {
      return request.signal;
    },
  };
}
