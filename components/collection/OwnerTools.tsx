import type { ReactNode } from 'react';
import { Link } from '@/components/site/Link';
import { countOf } from '@/lib/format/counts';
import { MANAGE_PATH, REVIEW_PATH } from '@/lib/url/collection';
import { queryString } from '@/lib/url/links';
import type { Search } from '@/types/search';
import { BinderField } from './BinderField';
import { ChangeForm } from './ChangeForm';
import { BULK_FORM_ID } from './HeldCopy';

export function OwnerNotices({ isNew, inReview }: { isNew: boolean; inReview: number }): ReactNode {
  return (
    <>
      {isNew && (
        <p className="notice" data-notice="only-key">
          There is no account, so your collection’s link is its only key.{' '}
          <Link href={MANAGE_PATH} className="link">
            Keep it somewhere safe
          </Link>
        </p>
      )}
      {inReview > 0 && (
        <p className="notice" data-notice="review">
          Not counted yet: {countOf(inReview, 'imported line')}.{' '}
          <Link href={REVIEW_PATH} className="link">
            Review {inReview > 1 ? 'them' : 'it'}
          </Link>
        </p>
      )}
    </>
  );
}

/** While it is open, the style sheet shows a box to tick on each result. */
export function MoveOrRemove({ search, total }: { search: Search; total: number }): ReactNode {
  return (
    <details className="bulk">
      <summary>Move or remove several</summary>
      <ChangeForm
        id={BULK_FORM_ID}
        fields={{ search: queryString(search), total }}
        className="panel"
        resets
      >
        <label className="labelled col-span-2">
          Which
          <select name="which" className="field">
            <option value="ticked">Those ticked on this page</option>
            <option value="all">All {countOf(total, 'result')}</option>
          </select>
        </label>
        <div className="col-span-2">
          <BinderField label="To the binder" />
        </div>
        <button name="do" value="move-many" className="button primary">
          Move
        </button>
        <button name="do" value="remove-many" className="button">
          Remove
        </button>
      </ChangeForm>
    </details>
  );
}
