import type { ReactNode } from 'react';
import type { PriceDelay, LiveNotice } from '@/types/live';
import type { Ignored } from '@/types/query';
import { AutoRefresh } from './AutoRefresh';

const DELAY_TEXTS: Record<LiveNotice, string> = {
  stale: 'These are the last known prices. Newer ones are on their way.',
  quota: 'This site’s quota of live prices is spent for now. It shows the last known prices.',
  key: 'JustTCG refused this site’s key, so live prices are off. It shows the last known prices.',
  refused:
    'JustTCG refused this request. These are the last known prices, and cards may be missing.',
  outage: 'JustTCG, the source of live prices, is not answering. These are the last known prices.',
};

export function PriceDelayNotice({ delay }: { delay: PriceDelay | null }): ReactNode {
  if (!delay) return null;
  const isStuck = delay.notice === 'stale' && delay.retryInMs === null;
  return (
    <div data-notice={delay.notice} className="notice" role="status">
      {isStuck
        ? 'These are the last known prices. Newer ones could not be stored.'
        : DELAY_TEXTS[delay.notice]}
      <AutoRefresh delay={delay} />
    </div>
  );
}

const MOST_SHOWN = 5;
const LONGEST_SHOWN = 60;

export function IgnoredNotice({ ignored }: { ignored: readonly Ignored[] }): ReactNode {
  if (ignored.length === 0) return null;
  return (
    <ul data-notice="ignored" className="notice">
      {ignored.slice(0, MOST_SHOWN).map(({ text, reason }, at) => (
        <li key={at}>
          Ignored{' '}
          <code>
            {text.length > LONGEST_SHOWN ? `${[...text].slice(0, LONGEST_SHOWN).join('')}…` : text}
          </code>
          : {reason}.
        </li>
      ))}
      {ignored.length > MOST_SHOWN && <li>And {ignored.length - MOST_SHOWN} more.</li>}
    </ul>
  );
}
