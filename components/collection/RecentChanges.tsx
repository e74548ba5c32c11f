import type { ReactNode } from 'react';
import { CardPicture } from '@/components/card/CardPicture';
import type { Face } from '@/components/card/face';
import { dayOf, formatAge } from '@/lib/format/days';
import { holdingPath } from '@/lib/url/collection';
import type { AppliedChange } from '@/types/collection';
import { ChangeForm } from './ChangeForm';

/** The latest first. `face` and `price` are those of the card that a change added. */
export function RecentChanges({
  changes,
}: {
  changes: readonly (AppliedChange & { face?: Face; price?: string })[];
}): ReactNode {
  if (changes.length === 0) return null;
  return (
    <ol className="item-list panel" aria-label="Latest changes" aria-live="polite">
      {changes.map(({ revision, label, at, canUndo, holding, face, price }) => (
        <li key={revision}>
          {face && holding && (
            <a
              href={holdingPath(holding.id)}
              className="w-12 shrink-0"
              aria-label={`Details of ${holding.card.name}`}
            >
              <CardPicture name={holding.card.name} face={face} />
            </a>
          )}
          <p>
            {label}
            <small>
              {face && holding
                ? [holding.card.number, price].filter(Boolean).join(' · ')
                : formatAge(dayOf(at))}
            </small>
          </p>
          {canUndo && (
            <ChangeForm fields={{ do: 'undo', revision }} isSmall>
              <button className="button" aria-label={`Undo: ${label}`}>
                Undo
              </button>
            </ChangeForm>
          )}
        </li>
      ))}
    </ol>
  );
}
