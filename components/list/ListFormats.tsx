import type { ReactNode } from 'react';

const FORMATS = {
  'Typed by hand': ['4 Lightning Bolt', 'Sol Ring x2', 'charizard 4/102 LP'],
  'MTG Arena and Moxfield': ['1 Yorion, Sky Nomad (IKO) 232 *F*'],
  'Pokémon TCG Live': ['2 Gardevoir ex SVI 86'],
  'One Piece': ['4xOP01-016', '4 OP01-016 Nami'],
};

export function ListFormats(): ReactNode {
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
          <dt>CSV files</dt>
          <dd>
            From TCGplayer, ManaBox, Moxfield, Deckbox, Dragon Shield and Archidekt, or a
            spreadsheet of your own with a Name column.
          </dd>
        </div>
      </dl>
    </section>
  );
}
