import type { ReactNode } from 'react';
import { CollectionTotal } from '@/components/collection/CollectionTotal';
import { Busy } from '@/components/results/Busy';
import { ListingRows } from '@/components/results/ListingRows';
import { FoldedList } from '@/components/site/FoldedList';
import { gameColour } from '@/components/site/game-colour';
import { Link } from '@/components/site/Link';
import { IgnoredNotice, PriceDelayNotice } from '@/components/site/Notices';
import { PricingNote } from '@/components/site/PricingNote';
import { Section } from '@/components/site/Section';
import { countOf } from '@/lib/format/counts';
import { formatDay, today } from '@/lib/format/days';
import { describeAwaitedTrends } from '@/lib/prices/trends';
import { searchHref } from '@/lib/url/links';
import type { Home, Movers } from '@/types/answer';
import type { Ignored } from '@/types/query';

const NEW_SETS_SHOWN = 8;

interface BrowseLinkProps {
  href: string;
  game: string;
  name: string;
  detail: string;
}

function BrowseLink({ href, game, name, detail }: BrowseLinkProps): ReactNode {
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
          ? `Prices and trends for ${countOf(cards, 'card')} in ${countOf(games.length, 'game')}. Type a card’s name, and the number in its corner if it has one.`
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

function MoverList({
  name,
  movers,
  pictures,
}: {
  name: string;
  movers: Movers | null;
  pictures: boolean;
}): ReactNode {
  if (!movers) return null;
  const [first, last] = movers.ends;
  return (
    <Section
      title={`The week’s ${name}`}
      more={{ label: `All ${name}`, href: searchHref(movers.search) }}
    >
      <p className="-mt-1.5 mb-2 text-small text-muted">
        {first === last
          ? `${formatDay(last - 7)} to ${formatDay(last)}`
          : `Seven days, ending between ${formatDay(first)} and ${formatDay(last)}`}
      </p>
      <ListingRows listings={movers.listings} pictures={pictures} />
    </Section>
  );
}

function TrendsToCome({ awaitedTrends, gainers, losers }: Home): ReactNode {
  if (awaitedTrends.length === 0) return null;
  const note = (
    <p data-trends="awaited" className="mt-3 text-small text-muted">
      {describeAwaitedTrends(awaitedTrends)}
    </p>
  );
  return gainers || losers ? note : <Section title="Gainers and losers">{note}</Section>;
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
      <PriceDelayNotice delay={home.delay} />
      <IgnoredNotice ignored={ignored} />
      <Welcome {...home} />
      <CollectionTotal />
      {home.games.length > 0 && (
        <Section title="Games">
          <FoldedList
            className="places"
            noun="games"
            items={home.games.map(({ id, name, cards }) => (
              <BrowseLink
                key={id}
                href={searchHref({ game: [id] })}
                game={id}
                name={name}
                detail={cards > 0 ? countOf(cards, 'card') : 'Browse'}
              />
            ))}
          />
        </Section>
      )}
      <div className="grid grid-cols-1 gap-x-6 md:grid-cols-2">
        <MoverList name="gainers" movers={home.gainers} pictures={pictures} />
        <MoverList name="losers" movers={home.losers} pictures={pictures} />
      </div>
      <TrendsToCome {...home} />
      <div className="mt-3">
        <PricingNote pricing={home.pricing} />
      </div>
      {newSets.length > 0 && (
        <Section title="Newest sets" more={{ label: 'All sets', href: '/sets' }}>
          <ul className="places">
            {newSets.map(({ slug, game, name, released, cards }) => (
              <BrowseLink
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
