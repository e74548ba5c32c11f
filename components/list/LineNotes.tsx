import type { ReactNode } from 'react';
import { formatCount } from '@/lib/format/counts';
import { searchHref } from '@/lib/url/links';
import { choiceValue, LIST_POST_PATH } from '@/lib/url/list';
import { STATUS_NAMES, type PricedLine } from '@/types/list';

/** Leads back to a line, once the form has been answered. */
export function actionAt(line: number): string {
  return `${LIST_POST_PATH}?at=${line}#line-${line}`;
}

function WaysToFind({ line }: { line: PricedLine }): ReactNode {
  if (line.suggestions.length === 0) {
    return (
      <a href={searchHref({ q: line.text })} className="link">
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
          value={choiceValue(line.key, name)}
          formAction={actionAt(line.line)}
        >
          {name}
        </button>
      ))}
    </>
  );
}

/** What became of a line, why, and what the visitor can do about it. */
export function LineNotes({ line }: { line: PricedLine }): ReactNode {
  const { status, card, notes, printings, isChosen } = line;
  if (status === 'matched' && printings < 2) return null;
  const told = [
    !card && `Nothing in the catalogue fits line ${formatCount(line.line)}.`,
    isChosen && 'You chose this printing.',
    ...notes,
  ].filter(Boolean);
  return (
    <div className="line-notes">
      {status !== 'matched' && (
        <span className={`line-status ${status}`}>{STATUS_NAMES[status]}</span>
      )}
      {told.length > 0 && <span>{told.join(' ')}</span>}
      {!card && <WaysToFind line={line} />}
      {printings > 1 && (
        <button className="link" name="choose" value={line.line}>
          Change printing<span className="sr-only"> of {card?.name}</span>
        </button>
      )}
    </div>
  );
}
