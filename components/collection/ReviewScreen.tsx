import type { ReactNode } from 'react';
import { Link } from '@/components/site/Link';
import { countOf, formatCount } from '@/lib/format/counts';
import { COLLECTION_PATH, REVIEW_PATH } from '@/lib/url/collection';
import { cardPath } from '@/lib/url/links';
import type { StoredHolding } from '@/types/collection';
import { ChangeForm } from './ChangeForm';
import { CollectionPage } from './CollectionNav';

const LINES_A_PAGE = 30;

function Line({
  line: { id, card, quantity, printing, review },
}: {
  line: StoredHolding;
}): ReactNode {
  return (
    <li className="flex-wrap" data-review={card.id ? 'guessed' : 'not-found'}>
      <p className="basis-full">
        {formatCount(quantity)} ×{' '}
        {card.id ? (
          <>
            <Link href={cardPath(card.id)} className="link">
              {card.name}
            </Link>{' '}
            {[card.set, card.number, printing].filter(Boolean).join(' · ')}?
          </>
        ) : (
          <b>{card.name}</b>
        )}
        <small>{review?.reasons.join(' ')}</small>
      </p>
      <ChangeForm fields={{ id }} className="flex grow flex-wrap gap-2">
        <input
          name="text"
          defaultValue={review?.text}
          maxLength={300}
          aria-label="Its name, set and number"
          className="field min-w-40 grow"
        />
        <button name="do" value="look-again" className="button">
          Look again
        </button>
        {card.id && (
          <button name="do" value="accept" className="button primary">
            Accept
          </button>
        )}
        <button name="do" value="discard" className="button">
          Discard
        </button>
      </ChangeForm>
    </li>
  );
}

export function ReviewScreen({
  lines,
  page: asked,
}: {
  lines: readonly StoredHolding[];
  page: number;
}): ReactNode {
  const page = Math.min(asked, Math.ceil(lines.length / LINES_A_PAGE));
  const shown = lines.slice((page - 1) * LINES_A_PAGE, page * LINES_A_PAGE);
  const guesses = lines.filter(({ card }) => card.id).length;
  if (lines.length === 0) {
    return (
      <CollectionPage title="Nothing is left to review">
        <Link href={COLLECTION_PATH} className="link">
          See your cards
        </Link>
      </CollectionPage>
    );
  }
  return (
    <CollectionPage title={`${countOf(lines.length, 'line')} to review`}>
      <p className="text-muted">
        These count only once you settle them. Accept a guess, or add the set and number and look
        again.
      </p>
      <ChangeForm fields={{ total: lines.length }} className="flex flex-wrap gap-2">
        {guesses > 1 && (
          <button name="do" value="accept" className="button">
            Accept all {formatCount(guesses)} guesses
          </button>
        )}
        <button name="do" value="discard" className="button">
          Discard all
        </button>
        <a href={`${REVIEW_PATH}/lines.csv`} download className="button">
          Download them
        </a>
      </ChangeForm>
      <ul className="item-list panel">
        {shown.map((line) => (
          <Line key={line.id} line={line} />
        ))}
      </ul>
      <p className="flex justify-between">
        {page > 1 && (
          <Link href={`${REVIEW_PATH}?page=${page - 1}`} className="button">
            Previous
          </Link>
        )}
        {page * LINES_A_PAGE < lines.length && (
          <Link href={`${REVIEW_PATH}?page=${page + 1}`} className="button ml-auto">
            Next
          </Link>
        )}
      </p>
    </CollectionPage>
  );
}
