import type { ReactNode } from 'react';
import { Icon } from '@/components/site/Icon';
import { countOf, formatCount } from '@/lib/format/counts';
import { formatDay } from '@/lib/format/days';
import { formatMoney } from '@/lib/format/money';
import { choiceValue, LIST_FORM_ID } from '@/lib/url/list';
import type { ListPayload, ListView, PricedLine, CardChoice } from '@/types/list';
import type { Currency } from '@/types/money';
import { formActionForLine } from './LineNotes';
import { PostForm } from './PostForm';
import { ViewFields } from './ViewFields';

interface Props {
  line: PricedLine;
  cards: readonly CardChoice[];
  payload: ListPayload;
  view: ListView;
  currency: Currency;
}

export function PrintingChooser({ line, cards, payload, view, currency }: Props): ReactNode {
  return (
    <div className="mx-auto max-w-3xl">
      <PostForm id={LIST_FORM_ID} action={formActionForLine(line.anchor)}>
        <ViewFields payload={payload} view={{ ...view, choose: null }} />
        <button className="button mb-3">
          <Icon name="left" />
          Back to the list
        </button>
        <h1 className="text-title wrap-anywhere">Which printing of {line.text}?</h1>
        <p className="mt-1 mb-3 text-small text-muted">
          Line {formatCount(line.line)} · {countOf(cards.length, 'printing')}, the cheapest first
        </p>
        <ul className="rows list-printings">
          {cards.map(({ id, name, set, number, printing, cents, lastSeen, isOrdinary }) => (
            <li key={id}>
              <button
                name="pick"
                value={choiceValue(line.key, id)}
                aria-current={id === line.card?.id}
              >
                <span className="min-w-0 grow">
                  <b>{[set.name, number].filter(Boolean).join(' · ')}</b>
                  <small>
                    {[name, printing, !isOrdinary && 'not an ordinary card']
                      .filter(Boolean)
                      .join(' · ')}
                  </small>
                </span>
                <span className="figure shrink-0">
                  {cents === null ? <small>No price</small> : <b>{formatMoney(cents, currency)}</b>}
                  {lastSeen !== null && <small>Last seen {formatDay(lastSeen)}</small>}
                  {id === line.card?.id && <small>In the list</small>}
                </span>
              </button>
            </li>
          ))}
        </ul>
      </PostForm>
    </div>
  );
}
