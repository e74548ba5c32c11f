import { Fragment, type ReactNode } from 'react';
import { Change } from '@/components/results/Change';
import { ListingRows } from '@/components/results/ListingRows';
import { numberAndRarity } from '@/components/results/marks';
import { NoPrice } from '@/components/results/NoPrice';
import { PriceAge } from '@/components/results/PriceAge';
import { CopyLink } from '@/components/site/CopyLink';
import { gameColour } from '@/components/site/game-colour';
import { Icon } from '@/components/site/Icon';
import { Link } from '@/components/site/Link';
import { PriceDelayNotice } from '@/components/site/Notices';
import { Section } from '@/components/site/Section';
import { formatCount } from '@/lib/format/counts';
import { formatDay } from '@/lib/format/days';
import { formatMoney } from '@/lib/format/money';
import { setSlugOf } from '@/lib/format/slug';
import { chartedOffers, chartKey } from '@/lib/prices/chart';
import {
  conditionName,
  describeOffer,
  describeVariant,
  sourceName,
  variantKey,
} from '@/lib/prices/offers';
import { baseName } from '@/lib/query/fold';
import { cardHref } from '@/lib/url/card';
import { searchHref } from '@/lib/url/links';
import { productUrl } from '@/lib/url/tcgplayer';
import type { CardDetail } from '@/types/answer';
import type { Offer } from '@/types/card';
import type { ChartChoice } from '@/types/chart';
import { BackToSearch } from './BackToSearch';
import { CardFacts } from './CardFacts';
import { CardPicture } from './CardPicture';
import { faceOf } from './face';
import { OfferTable } from './OfferTable';
import { PriceHistory } from './PriceHistory';

function Identity({ card, gameName }: CardDetail): ReactNode {
  const { set, game } = card;
  return (
    <>
      <Link
        href={searchHref({ game: [game] })}
        className="game-dot inline-block py-1 text-small text-muted hover:underline"
      >
        {gameName}
      </Link>
      <h1 className="text-display wrap-anywhere">{card.name}</h1>
      <p className="mt-1 text-muted">
        <Link href={searchHref({ set: [setSlugOf(card)] })} className="link">
          {set.name}
        </Link>
        {[numberAndRarity(card), set.released !== null && formatDay(set.released)]
          .filter(Boolean)
          .map((fact, at) => (
            <Fragment key={at}>
              {' '}
              · <span className="inline-block max-w-full">{fact}</span>
            </Fragment>
          ))}
      </p>
    </>
  );
}

function NoMarketPrice({ offer }: { offer: Offer | undefined }): ReactNode {
  if (!offer?.asking) return <p className="mt-5 text-title text-muted">No price</p>;
  return (
    <>
      <p className="mt-5 text-title">
        <NoPrice asking={offer.asking} />
      </p>
      <p className="text-small text-muted">
        {describeOffer(offer)}, <PriceAge day={offer.asking.day} />. TCGplayer has no market price
        for it, as happens when sales are rare.
      </p>
    </>
  );
}

/** The chosen price, then other sources' prices for the same finish and condition. */
function Headline({ offers: [offer, ...others] }: { offers: Offer[] }): ReactNode {
  const price = offer?.price;
  return (
    <>
      {price ? (
        <>
          <p className="mt-5 flex flex-wrap items-baseline gap-x-3">
            <b className="text-display tabular-nums">{formatMoney(price.cents)}</b>
            {price.weekChange !== null && (
              <span className="text-small text-muted">
                <Change value={price.weekChange} /> in 7 days
              </span>
            )}
          </p>
          <p className="text-small text-muted">
            {describeVariant(offer.variant)}, <PriceAge {...price} />
          </p>
        </>
      ) : (
        <NoMarketPrice offer={offer} />
      )}
      {others.map(
        ({ variant, price: other }) =>
          other && (
            <p key={variantKey(variant)} className="mt-1 text-small text-muted">
              {conditionName(variant)} price at {sourceName(variant)}:{' '}
              <b className="text-ink">{formatMoney(other.cents)}</b>, <PriceAge {...other} />
            </p>
          ),
      )}
    </>
  );
}

interface Props {
  detail: CardDetail;
  choice: ChartChoice;
  pictures: boolean;
}

export function CardScreen({ detail, choice: asked, pictures }: Props): ReactNode {
  const { card, offers, printings, delay } = detail;
  const lines = chartedOffers(offers, asked.variant);
  const [charted] = lines;
  const choice = { ...asked, variant: charted ? chartKey(offers, charted) : null };
  const byName = searchHref({ q: baseName(card.name), game: [card.game] });
  const shop = productUrl(card);
  return (
    <>
      <BackToSearch otherwise={byName} />
      <PriceDelayNotice delay={delay} />
      <article className="card-layout" style={gameColour(card.game)}>
        <CardPicture name={card.name} face={faceOf(card, pictures, 'large')} isEager />
        <div className="min-w-0">
          <Identity {...detail} />
          <Headline offers={lines} />
          <div className="mt-4 flex flex-wrap gap-2">
            {shop && (
              <a href={shop} rel="noopener" className="button primary">
                View on TCGplayer
                <Icon name="outside" />
              </a>
            )}
            <CopyLink path={cardHref(card.id, choice)} />
          </div>
          {charted && (
            <>
              <Section title="Prices">
                <OfferTable id={card.id} groups={offers} charted={charted} range={choice.range} />
                {offers.some(([{ asking }]) => asking) && (
                  <p className="mt-2 text-small text-muted">
                    A market price follows recent sales, in any condition. Low and mid are what
                    sellers ask.
                  </p>
                )}
              </Section>
              <PriceHistory id={card.id} offers={lines} choice={choice} />
            </>
          )}
          {card.facts && <CardFacts game={card.game} facts={card.facts} />}
          {printings.total > 0 && (
            <Section
              title="Other printings"
              more={
                printings.total > printings.listings.length && {
                  label: `Search all ${formatCount(printings.total + 1)}`,
                  href: byName,
                }
              }
            >
              <ListingRows listings={printings.listings} pictures={pictures} />
            </Section>
          )}
        </div>
      </article>
    </>
  );
}
