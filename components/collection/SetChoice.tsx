import type { ReactNode } from 'react';
import { Link } from '@/components/site/Link';
import { countOf } from '@/lib/format/counts';
import { ENTER_PATH } from '@/lib/url/collection';
import type { SetSummary } from '@/types/catalogue';
import { CollectionPage } from './CollectionNav';

export function SetChoice({
  find,
  sets,
}: {
  find: string;
  sets: readonly SetSummary[];
}): ReactNode {
  return (
    <CollectionPage title="Which set is your stack from?" current={ENTER_PATH}>
      <form className="flex gap-2">
        <input
          name="find"
          defaultValue={find}
          placeholder="Its name or code"
          aria-label="The set’s name or code"
          className="field min-w-0 grow"
          autoFocus
        />
        <button className="button primary">Find it</button>
      </form>
      {sets.length === 0 && (
        <p className="text-muted">No set is called so. Try the start of its name.</p>
      )}
      <ul className="item-list panel empty:hidden">
        {sets.map(({ slug, name, code, game, cards }) => (
          <li key={slug}>
            <Link
              href={`${ENTER_PATH}?set=${slug}`}
              className="min-w-0 grow font-medium hover:text-accent"
            >
              {name}
              <small className="font-normal">
                {[game, code, countOf(cards, 'card')].filter(Boolean).join(' · ')}
              </small>
            </Link>
          </li>
        ))}
      </ul>
    </CollectionPage>
  );
}
