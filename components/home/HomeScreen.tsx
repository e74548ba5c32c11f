import type { ReactNode } from 'react';
import { Busy } from '@/components/results/Busy';
import { ListingRows } from '@/components/results/ListingRows';
import { gameColour } from '@/components/site/game-colour';
import { Link } from '@/components/site/Link';
import { IgnoredNotice, LagNotice } from '@/components/site/Notices';
import { Section } from '@/components/site/Section';
import { countOf } from '@/lib/format/counts';
import { formatDay, today } from '@/lib/format/days';
import { searchHref } from '@/lib/url/links';
import { HOME_MOVERS_MIN } from '@/lib/url/search';
import type { Home } from '@/types/answer';
import type { Ignored } from '@/types/query';

const NEW_SETS_SHOWN = 8;
const MOVERS = { gainers: 'The week’s gainers', losers: 'The week’s losers' } as const;

interface PlaceProps {
  href: string;
  game: string;
  name: string;
  detail: string;
}

function Place({ href, game, name, detail }: PlaceProps): ReactNode {
  return (
    <li>
      <Link href={href} className="place" style={gameColour(game)}>
        <b>{name}</b> <small>{detail}</small>
      </Link>
    </li>
  );
}

function Welcome({ cards, games, examples }: Home): ReactNode {
  return (
    <div className="pt-3 md:pt-5">
      <h1 className="text-display">What is that card worth?</h1>
      <p className="mt-2 text-lead text-muted">
        {cards > 0
          ? `Prices and trends for ${countOf(cards, 'card')} in ${countOf(games.length, 'game')}. Just start typing.`
          : 'Type a card’s name, or choose a game, and its prices are fetched for you.'}
      </p>
      <ul aria-label="Example searches" className="mt-4 flex flex-wrap gap-1.5">
        {examples.map((q) => (
          <li key={q}>
            <Link href={searchHref({ q })} className="chip">
              {q}
            </Link>
          </li>
        ))}
      </ul>
    </div>
  );
}

export function HomeScreen({
  home,
  ignored,
  pictures,
}: {
  home: Home;
  ignored: Ignored[];
  pictures: boolean;
}): ReactNode {
  const newSets = home.sets
    .flatMap(({ released, ...set }) =>
      released !== null && released <= today() ? [{ ...set, released }] : [],
    )
    .slice(0, NEW_SETS_SHOWN);
  return (
    <Busy>
      <LagNotice lag={home.lag} />
      <IgnoredNotice ignored={ignored} />
      <Welcome {...home} />
      {home.games.length > 0 && (
        <Section title="Games">
          <ul className="places">
            {home.games.map(({ id, name, cards }) => (
              <Place
                key={id}
                href={searchHref({ game: [id] })}
                game={id}
                name={name}
                detail={cards > 0 ? countOf(cards, 'card') : 'Browse'}
              />
            ))}
          </ul>
        </Section>
      )}
      <div className="grid grid-cols-1 gap-x-6 md:grid-cols-2">
        {(['gainers', 'losers'] as const).map(
          (sort) =>
            home[sort].length > 0 && (
              <Section
                key={sort}
                title={MOVERS[sort]}
                more={{ label: `All ${sort}`, href: searchHref({ sort, min: HOME_MOVERS_MIN }) }}
              >
                <ListingRows listings={home[sort]} pictures={pictures} />
              </Section>
            ),
        )}
      </div>
      {newSets.length > 0 && (
        <Section title="Newest sets" more={{ label: 'All sets', href: '/sets' }}>
          <ul className="places">
            {newSets.map(({ slug, game, name, released, cards }) => (
              <Place
                key={slug}
                href={searchHref({ set: [slug] })}
                game={game}
                name={name}
                detail={`${formatDay(released)} · ${countOf(cards, 'card')}`}
              />
            ))}
          </ul>
        </Section>
      )}
    </Busy>
  );
}
