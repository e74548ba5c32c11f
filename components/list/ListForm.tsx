import type { ReactNode } from 'react';
import { formatCount } from '@/lib/format/counts';
import { LIST_POST_PATH } from '@/lib/url/list';
import type { ListAnswer } from '@/types/list';
import { MOST_LIST_BYTES, MOST_LIST_LINES } from '@/types/list-file';
import { GameSelect } from './GameSelect';
import { PostForm } from './PostForm';
import { ViewFields } from './ViewFields';

export function ListForm({ answer }: { answer: ListAnswer }): ReactNode {
  const { text, games, view, priced } = answer;
  const { picks, names, market, currency } = view;
  return (
    <PostForm action={LIST_POST_PATH}>
      <ViewFields view={{ picks, names, market, currency }} />
      <label htmlFor="cards" className="list-label">
        Cards, one on each line
      </label>
      <textarea
        id="cards"
        name="cards"
        key={text}
        defaultValue={text}
        rows={10}
        className="field list-box"
        placeholder={'4 Lightning Bolt\n2 Gardevoir ex SVI 86\ncharizard 4/102'}
        spellCheck={false}
        autoCapitalize="off"
      />
      <label htmlFor="file" className="list-label mt-4">
        Or a CSV or text file, a workbook or a deck file
      </label>
      <input id="file" type="file" name="file" className="list-file" aria-describedby="limits" />
      <p id="limits" className="mt-1.5 text-small text-muted">
        Up to {formatCount(MOST_LIST_LINES)} lines and {MOST_LIST_BYTES / 2 ** 20} MB. A file or a
        long list is kept here for a day.
      </p>
      <div className="mt-4 flex flex-wrap items-center justify-between gap-3">
        {priced ? (
          <ViewFields view={{ game: view.game }} />
        ) : (
          <GameSelect games={games} chosen={view.game} />
        )}
        <button className="button primary">Price this list</button>
      </div>
    </PostForm>
  );
}
