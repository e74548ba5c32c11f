import type { ReactNode } from 'react';
import { CardPicture } from '@/components/card/CardPicture';
import { faceOf } from '@/components/card/face';
import { Icon } from '@/components/site/Icon';
import { countOf, formatCount } from '@/lib/format/counts';
import { formatDay } from '@/lib/format/days';
import { choiceValue, LIST_FORM_ID, LIST_POST_PATH } from '@/lib/url/list';
import { ALL_CARDS } from '@/types/list';
import type { CardChoice, Chooser, ListPayload, ListView } from '@/types/list';
import type { Currency } from '@/types/money';
import { formActionForLine } from './LineNotes';
import { Amount } from './Estimates';
import { PostForm } from './PostForm';
import { ViewFields } from './ViewFields';

/** Fewer are seen at a glance. */
const CARDS_TO_FILTER = 7;

interface CardProps extends CardChoice {
  lineKey: string;
  currency: Currency;
  pictures: boolean;
}

function CardWithPrintings({
  card,
  isOrdinary,
  printings,
  lineKey,
  currency,
  pictures,
}: CardProps): ReactNode {
  // With spaces that do not break, so that no line starts or ends with the dot.
  const place = [card.set.name, card.number].filter(Boolean).join('\u00a0·\u00a0');
  return (
    <li className="panel">
      <CardPicture name={card.name} face={faceOf({ ...card, variants: [] }, pictures)} />
      <div>
        <h2>{place}</h2>
        <p>
          {[card.name, card.rarity, !isOrdinary && 'not an ordinary card']
            .filter(Boolean)
            .join(' · ')}
        </p>
        {printings.map(({ name, pick, cents, isEstimate, lastSeen, isInList }) => (
          <button key={pick} name="pick" value={choiceValue(lineKey, pick)} aria-current={isInList}>
            <span>
              <span className="sr-only">{place}, </span>
              {name ?? 'This card'}
              {isInList && <span className="text-muted"> · in the list</span>}
            </span>
            <span className="figure shrink-0">
              {cents === null ? (
                <small>No price</small>
              ) : (
                <b>
                  <Amount cents={cents} currency={currency} isEstimate={isEstimate} />
                </b>
              )}
              {lastSeen !== null && <small>{formatDay(lastSeen)}</small>}
            </span>
          </button>
        ))}
      </div>
    </li>
  );
}

interface Props extends Chooser {
  payload: ListPayload;
  view: ListView;
  currency: Currency;
  pictures: boolean;
}

export function PrintingChooser({
  line,
  cards,
  total,
  found,
  payload,
  view,
  currency,
  pictures,
}: Props): ReactNode {
  const words = view.find === ALL_CARDS ? '' : view.find;
  const again = `${LIST_POST_PATH}?choose=${line.anchor}`;
  const some = cards.length < total && `${formatCount(cards.length)} of `;
  return (
    <div className="mx-auto max-w-5xl">
      <PostForm id={LIST_FORM_ID} action={formActionForLine(line.anchor)}>
        <ViewFields payload={payload} view={{ ...view, choose: null }} />
        {/* Enter presses a form's first button, which must filter and not leave. */}
        <button formAction={again} className="sr-only" tabIndex={-1} aria-hidden />
        <button className="button mb-3">
          <Icon name="left" />
          Back to the list
        </button>
        <h1 className="text-title wrap-anywhere">Which printing of {line.text}?</h1>
        <p className="mt-1 mb-3 text-small text-muted">
          Line {formatCount(line.line)} · {some}
          {countOf(total, 'card')}
          {cards.length > 2 && ', yours first and then by price'}
        </p>
        {(total >= CARDS_TO_FILTER || words) && (
          <div className="mb-4 flex max-w-md gap-2">
            <input
              type="search"
              name="find"
              key={words}
              defaultValue={words}
              aria-label="Set, number, rarity or finish"
              placeholder="Set, number, rarity or finish"
              autoComplete="off"
              className="field min-w-0 grow"
            />
            <button className="button" formAction={again}>
              Filter
            </button>
          </div>
        )}
        {found === 0 && <p className="notice wrap-anywhere">None of them fits “{words}”.</p>}
        <ul className="list-choices">
          {cards.map((choice) => (
            <CardWithPrintings
              key={choice.card.id}
              {...choice}
              lineKey={line.key}
              currency={currency}
              pictures={pictures}
            />
          ))}
        </ul>
        {some && (
          <button className="button mt-4" formAction={`${again}&find=${ALL_CARDS}`}>
            Show all {formatCount(total)}
          </button>
        )}
      </PostForm>
    </div>
  );
}
