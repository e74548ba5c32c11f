import type { ReactNode } from 'react';
import { formatMoney } from '@/lib/format/money';
import type { Asking } from '@/types/card';

/** Shown in place of a price. An asking price is labelled so it is not read as a market one. */
export function NoPrice({ asking }: { asking: Asking | null | undefined }): ReactNode {
  if (!asking) return <span className="text-muted">No price</span>;
  return (
    <span className="asking" title="No market price. This is the lowest listing on TCGplayer.">
      Asking <b>{formatMoney(asking.low)}</b>
    </span>
  );
}
