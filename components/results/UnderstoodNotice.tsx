import type { ReactNode } from 'react';
import { SearchLink } from '@/components/search/SearchLink';
import { Icon } from '@/components/site/Icon';
import type { Understood, WordsRead } from '@/types/answer';

function Chip({ label, without, asFilter }: WordsRead): ReactNode {
  return (
    <li className="chip read">
      {asFilter ? (
        <SearchLink to={asFilter} className="link truncate" title="Make this a filter">
          {label}
        </SearchLink>
      ) : (
        <span className="truncate">{label}</span>
      )}
      <SearchLink to={{ q: without }} aria-label={`Remove ${label}`} className="remove">
        <Icon name="close" />
      </SearchLink>
    </li>
  );
}

/** How the text was read, with a way to undo each part or all of it. */
export function UnderstoodNotice({ understood }: { understood: Understood }): ReactNode {
  const { read, passedOver, isWearPassedOver, address, graded } = understood;
  return (
    <div data-notice="understood" className="notice grid gap-1.5">
      <div className="flex min-w-0 flex-wrap items-center gap-x-2 gap-y-1.5">
        {address && <span>Read as an address at {address}.</span>}
        {read.length > 0 && (
          <ul aria-label="How the search was read" className="contents">
            <li>Read as</li>
            {read.map((words) => (
              <Chip key={words.label} {...words} />
            ))}
          </ul>
        )}
        {passedOver.length > 0 && (
          <span className="text-muted">Passed over: {passedOver.join(', ')}.</span>
        )}
        {graded && read.length === 0 && <span>Read {graded.grade} as a grade.</span>}
        <SearchLink to={{ verbatim: true }} className="link">
          Search as typed
        </SearchLink>
      </div>
      {isWearPassedOver && (
        <p>
          <strong>A worn copy is worth less than this.</strong> There is no price for that
          condition, but a card’s page estimates it.
        </p>
      )}
      {graded && (
        <p>
          <strong>These prices are for ungraded copies.</strong>{' '}
          <a href={graded.soldUrl} rel="noreferrer nofollow" className="link">
            See what {graded.grade} copies sold for on eBay
          </a>{' '}
          <span className="text-muted">(needs an eBay sign-in)</span>
        </p>
      )}
    </div>
  );
}
