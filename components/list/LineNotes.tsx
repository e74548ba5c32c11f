import type { ReactNode } from 'react';
import { formatCount } from '@/lib/format/counts';
import { searchHref } from '@/lib/url/links';
import { choiceValue, LIST_POST_PATH } from '@/lib/url/list';
import { STATUS_NAMES, type PricedLine } from '@/types/list';
import type { PriceView } from '@/types/money';

/** A form action that scrolls back to this line after the submit. */
export function formActionForLine(anchor: string): string {
  return `${LIST_POST_PATH}?at=${anchor}#line-${anchor}`;
}

interface Props {
  line: PricedLine;
  view: PriceView;
}

function NotFoundActions({ line, view }: Props): ReactNode {
  if (line.suggestions.length === 0) {
    return (
      <a href={searchHref({ q: line.text, ...view })} className="link">
        Search for it
      </a>
    );
  }
  return (
    <>
      <span>Did you mean</span>
      {line.suggestions.map((name) => (
        <button
          key={name}
          className="suggestion"
          name="name"
          value={choiceValue(line.sharedKey, name)}
          formAction={formActionForLine(line.anchor)}
        >
          {name}
        </button>
      ))}
    </>
  );
}

/** A line's status, the reasons for it, and the ways to correct it. */
export function LineNotes({ line, view }: Props): ReactNode {
  const { status, card, notes, choiceCount, isChosen } = line;
  if (status === 'matched' && choiceCount < 2) return null;
  const sentences = [
    !card && choiceCount === 0 && `Nothing in the catalogue fits line ${formatCount(line.line)}.`,
    !card && !/\p{L}/u.test(line.text) && 'Put the card’s name before its number.',
    isChosen && 'You chose this printing.',
    ...notes,
  ].filter(Boolean);
  return (
    <div className="line-notes">
      {status !== 'matched' && (
        <span className={`line-status ${status}`}>{STATUS_NAMES[status]}</span>
      )}
      {sentences.length > 0 && <span>{sentences.join(' ')}</span>}
      {status === 'not-found' && <NotFoundActions line={line} view={view} />}
      {choiceCount > Number(card !== null) && (
        <button className="link" name="choose" value={line.anchor}>
          {card ? 'Change printing' : 'Choose a printing'}
          <span className="sr-only"> of {card?.name ?? line.text}</span>
        </button>
      )}
    </div>
  );
}
