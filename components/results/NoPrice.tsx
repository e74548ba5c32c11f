import type { ReactNode } from 'react';
import { formatMoney } from '@/lib/format/money';
import type { Asking } from '@/types/card';
import type { Market } from '@/types/money';

interface Props {
  asking: Asking | null | undefined;
  market?: Market;
}

/** Shown in place of a price. An asking price is labelled so it is not read as a market one. */
export function NoPrice({ asking, market }: Props): ReactNode {
  if (!asking) {
    return <span className="text-muted">No {market === 'cardmarket' && 'Cardmarket '}price</span>;
  }
  return (
    <span className="asking" title="No market price. This is the lowest listing on TCGplayer.">
      Asking <b>{formatMoney(asking.low, asking.currency)}</b>
    </span>
  );
}
