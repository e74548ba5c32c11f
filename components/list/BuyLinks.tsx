import type { ReactNode } from 'react';
import { formatCount } from '@/lib/format/counts';
import type { ListPage } from '@/types/list';

export function BuyLinks({ links }: { links: ListPage['buyLinks'] }): ReactNode {
  if (links.length === 0) return null;
  return (
    <div className="mt-4 flex flex-wrap items-center gap-2">
      {links.map(({ game, href, products, of }) => (
        <a key={game} href={href} className="button" rel="nofollow noopener" target="_blank">
          Buy on TCGplayer
          {links.length > 1 && `: ${game}`}
          {products < of && ` (the first ${formatCount(products)})`}
        </a>
      ))}
      <p className="text-small text-muted">Choose finishes and conditions there.</p>
    </div>
  );
}
