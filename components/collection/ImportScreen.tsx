import type { ReactNode } from 'react';
import { ListBox } from '@/components/list/ListBox';
import { PostForm } from '@/components/list/PostForm';
import { ViewFields } from '@/components/list/ViewFields';
import { countOf, formatCount } from '@/lib/format/counts';
import { dayOf, formatDay } from '@/lib/format/days';
import { IMPORT_PATH, IMPORT_POST_PATH } from '@/lib/url/collection';
import { LIST_PATH } from '@/lib/url/list';
import { CONDITION_NAMES } from '@/types/card';
import type { ImportSummary } from '@/types/collection';
import type { PriceView } from '@/types/money';
import { BinderField, BinderNames } from './BinderField';
import { ChangeForm } from './ChangeForm';
import { CollectionPage } from './CollectionNav';

export function ImportForm({
  text,
  problem,
  view,
}: {
  text: string;
  problem: string | null;
  view: PriceView;
}): ReactNode {
  return (
    <CollectionPage title="Import cards" current={IMPORT_PATH}>
      {problem && (
        <p role="alert" className="form-error">
          {problem}
        </p>
      )}
      <PostForm action={IMPORT_POST_PATH}>
        <ViewFields view={view} />
        <label htmlFor="file" className="list-label">
          An export from Cardsift or another app, a workbook or a deck file
        </label>
        <input id="file" type="file" name="file" className="list-file" />
        <label htmlFor="cards" className="list-label mt-4">
          Or cards, one on each line
        </label>
        <ListBox key={text} text={text} />
        <button className="button primary mt-4">See a preview</button>
      </PostForm>
    </CollectionPage>
  );
}

interface Props {
  summary: ImportSummary;
  fileName: string | null;
  /** The list's keys, as `/list` takes them. */
  list: string;
  binders: readonly string[];
  /** When the same file was imported before. */
  earlier: number | null;
}

export function ImportPreview({ summary, fileName, list, binders, earlier }: Props): ReactNode {
  const { lines, copies, inReview, notOwned, first } = summary;
  const own = summary.binders;
  return (
    <CollectionPage title={`Import ${fileName ?? 'these cards'}`} current={IMPORT_PATH}>
      {earlier && (
        <p role="alert" className="form-error" data-notice="imported-before">
          You imported this very file on {formatDay(dayOf(earlier))}. Adding it again doubles its
          cards.
        </p>
      )}
      <p data-import-copies={copies} data-import-review={inReview}>
        <b>{countOf(copies, 'card')}</b> will be added.{' '}
        {inReview > 0 &&
          `${countOf(inReview, 'line')} guessed or not found will wait for your review. `}
        {notOwned > 0 && `${countOf(notOwned, 'line')} marked as not owned will be left out. `}
        <a href={`${LIST_PATH}?${list}`} className="link">
          See or correct every line
        </a>
      </p>
      <ul className="item-list panel empty:hidden">
        {first.map(({ card, quantity, printing, condition }, at) => (
          <li key={at}>
            <p>
              {formatCount(quantity)} × <b>{card.name}</b>
              <small>
                {[card.set, card.number, printing, CONDITION_NAMES[condition]]
                  .filter(Boolean)
                  .join(' · ')}
              </small>
            </p>
          </li>
        ))}
        {lines > first.length && (
          <li className="text-muted">And {countOf(lines - first.length, 'more line')}.</li>
        )}
      </ul>
      <ChangeForm fields={{ do: 'import', list }} className="grid justify-items-start gap-3">
        <BinderField
          label="Into the binder"
          placeholder={own.length > 1 ? `The file’s own ${own.length}` : own[0]}
        />
        <BinderNames names={binders} />
        {binders.length > 0 && (
          <label className="flex items-center gap-2 text-small">
            <input type="checkbox" name="mode" value="replace" />
            First empty that binder, or the whole collection if I name none
          </label>
        )}
        <button className="button primary">{earlier ? 'Import it again' : 'Import'}</button>
        <p className="text-small text-muted">All of it is imported or none, and you can undo it.</p>
      </ChangeForm>
    </CollectionPage>
  );
}
