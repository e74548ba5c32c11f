import type { ReactNode } from 'react';
import { formatCount } from '@/lib/format/counts';
import { writeKeys } from '@/lib/url/codec';
import { CHOICE_KEYS, LIST_FORM_ID, LIST_POST_PATH } from '@/lib/url/list';
import type { ListAnswer } from '@/types/list';
import { MOST_LIST_BYTES, MOST_LIST_LINES } from '@/types/list-file';
import { GameSelect } from './GameSelect';
import { ListBox } from './ListBox';
import { PostForm } from './PostForm';
import { ViewFields } from './ViewFields';

export function ListForm({ answer }: { answer: ListAnswer }): ReactNode {
  const { text, games, view, priced } = answer;
  const { game, market, currency } = view;
  const isFile = priced && 'packed' in priced.payload && priced.payload.fileName;
  const textChoices = isFile
    ? []
    : writeKeys(CHOICE_KEYS, { ...view, game: priced && game, sheet: null });
  return (
    // Until a list is priced, the currency picker is a field of this form.
    <PostForm id={priced ? undefined : LIST_FORM_ID} action={LIST_POST_PATH}>
      <ViewFields view={{ market, currency: priced && currency }} />
      <input type="hidden" name="text-choices" value={String(new URLSearchParams(textChoices))} />
      <label htmlFor="cards" className="list-label">
        Cards, one on each line
      </label>
      <ListBox key={text} text={text} />
      <label htmlFor="file" className="list-label mt-4">
        Or a CSV or text file, a workbook or a deck file
      </label>
      <input id="file" type="file" name="file" className="list-file" aria-describedby="limits" />
      <p id="limits" className="mt-1.5 text-small text-muted">
        Up to {formatCount(MOST_LIST_LINES)} lines and {MOST_LIST_BYTES / 2 ** 20} MB. A file or a
        long list is kept here for a day.
      </p>
      <div className="mt-4 flex flex-wrap items-center justify-between gap-3">
        {!priced && <GameSelect games={games} chosen={game} />}
        <button className="button primary">Price this list</button>
      </div>
    </PostForm>
  );
}
