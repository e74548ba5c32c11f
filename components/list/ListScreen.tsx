import type { ReactNode } from 'react';
import { IgnoredNotice } from '@/components/site/Notices';
import { LIST_POST_PATH } from '@/lib/url/list';
import type { ListAnswer } from '@/types/list';
import { SheetChooser } from './ColumnChooser';
import { ListForm } from './ListForm';
import { PostForm } from './PostForm';
import { PricedScreen } from './PricedScreen';
import { PrintingChooser } from './PrintingChooser';
import { ViewFields } from './ViewFields';

const FORMATS = {
  'Typed by hand': ['4 Lightning Bolt', 'Sol Ring x2', 'charizard 4/102 LP'],
  'MTG Arena and Moxfield': ['1 Yorion, Sky Nomad (IKO) 232 *F*'],
  'Pokémon TCG Live': ['2 Gardevoir ex SVI 86'],
  'One Piece': ['4xOP01-016', '4 OP01-016 Nami'],
};

function ListFormats(): ReactNode {
  return (
    <section aria-labelledby="formats">
      <h2 id="formats" className="mb-3 text-heading">
        What it reads
      </h2>
      <dl className="list-formats panel">
        {Object.entries(FORMATS).map(([format, examples]) => (
          <div key={format}>
            <dt>{format}</dt>
            {examples.map((example) => (
              <dd key={example}>
                <code>{example}</code>
              </dd>
            ))}
          </div>
        ))}
        <div>
          <dt>CSV and Excel files</dt>
          <dd>
            From TCGplayer, ManaBox, Collectr, Dragon Shield, Dreamborn, FaBrary, Cardmarket and
            others, or a spreadsheet of your own.
          </dd>
        </div>
        <div>
          <dt>Deck files</dt>
          <dd>.ydk and ydke:// links, MTGO, Cockatrice, Forge and XMage.</dd>
        </div>
      </dl>
    </section>
  );
}

interface Props {
  answer: ListAnswer;
  canExport: boolean;
  pictures?: boolean;
  isDemo?: boolean;
}

export function ListScreen({
  answer,
  canExport,
  pictures = false,
  isDemo = false,
}: Props): ReactNode {
  const { priced, delay, problem, view, games, ignoredGame, pricing } = answer;
  const form = <ListForm answer={answer} />;
  if (priced?.choosing)
    return (
      <PrintingChooser
        {...priced.choosing}
        payload={priced.payload}
        view={view}
        currency={pricing.currency}
        pictures={pictures}
      />
    );
  const ignored = ignoredGame
    ? [{ text: `game=${ignoredGame}`, reason: 'there is no such game' }]
    : [];
  if (priced) {
    return (
      <>
        <IgnoredNotice ignored={ignored} />
        <PricedScreen
          {...{ priced, delay, view, pricing, games, canExport, isDemo, form }}
          isEditable={answer.text !== ''}
        />
      </>
    );
  }
  return (
    <div className="list-start">
      <div>
        <h1 className="text-display">Price a list</h1>
        <p className="mt-2 mb-5 text-muted">
          Paste a deck or upload a collection, of any game, and see what it is worth.
        </p>
        {problem && (
          <p role="alert" className="notice text-body">
            {problem.message}
            {problem.status === 413 &&
              !answer.text &&
              ' If you pasted it, go back to find it in the box.'}
          </p>
        )}
        {problem?.sheets && (
          <PostForm action={LIST_POST_PATH}>
            <ViewFields view={view} />
            <SheetChooser {...problem.sheets} />
          </PostForm>
        )}
        {form}
      </div>
      <ListFormats />
    </div>
  );
}
