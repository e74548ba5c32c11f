import { Fragment, type ReactNode } from 'react';
import { AddButton } from '@/components/collection/AddButton';
import { Change } from '@/components/results/Change';
import { ListingRows } from '@/components/results/ListingRows';
import { numberAndRarity } from '@/components/results/marks';
import { NoPrice } from '@/components/results/NoPrice';
import { PriceAge } from '@/components/results/PriceAge';
import { toAdd } from '@/components/results/tile';
import { CopyLink } from '@/components/site/CopyLink';
import { gameColour } from '@/components/site/game-colour';
import { Icon } from '@/components/site/Icon';
import { Link } from '@/components/site/Link';
import { PriceDelayNotice } from '@/components/site/Notices';
import { PricingNote } from '@/components/site/PricingNote';
import { Section } from '@/components/site/Section';
import { formatCount } from '@/lib/format/counts';
import { formatDay } from '@/lib/format/days';
import { formatPrice } from '@/lib/format/money';
import { setSlugOf } from '@/lib/format/slug';
import { chartedOffers, chartKey } from '@/lib/prices/chart';
import { isDoubtful } from '@/lib/prices/conditions';
import { farDearerPrinting } from '@/lib/prices/dearer';
import { conditionName, describeOffer, sourceName, variantKey } from '@/lib/prices/offers';
import { baseName } from '@/lib/query/fold';
import { cardHref } from '@/lib/url/card';
import { searchHref } from '@/lib/url/links';
import { viewOf, withPriceView } from '@/lib/url/price-view';
import type { CardDetail } from '@/types/answer';
import type { Offer } from '@/types/card';
import type { ChartChoice } from '@/types/chart';
import { MARKET_NAMES, type Market } from '@/types/money';
import { AlertForm } from './AlertForm';
import { BackToSearch } from './BackToSearch';
import { BothMarkets, shopUrl } from './BothMarkets';
import { CardFacts } from './CardFacts';
import { CardPicture } from './CardPicture';
import { ConditionGuide } from './ConditionGuide';
import { DearerPrinting } from './DearerPrinting';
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

function NoMarketPrice({ offer, market }: { offer: Offer | undefined; market: Market }): ReactNode {
  return (
    <>
      <p className="mt-5 text-title">
        <NoPrice asking={offer?.asking} market={market} />
      </p>
      {offer?.asking && (
        <p className="text-small text-muted">
          {describeOffer(offer)}, <PriceAge day={offer.asking.day} />. TCGplayer has no market price
          for it, as happens when sales are rare.
        </p>
      )}
    </>
  );
}

function sourceOf({ variant }: Offer): string {
  if (variant.source === 'demo') return 'Sample price';
  const kind = variant.condition ? 'Price' : `${conditionName(variant)} price`;
  return `${kind} at ${sourceName(variant)}`;
}

/** The chosen price, then other sources' prices for the same finish and condition. */
function Headline({
  offers: [offer, ...others],
  market,
}: {
  offers: Offer[];
  market: Market;
}): ReactNode {
  const price = offer?.price;
  return (
    <>
      {price ? (
        <>
          <p className="mt-5 flex flex-wrap items-baseline gap-x-3">
            <b className="text-display tabular-nums">{formatPrice(price)}</b>
            {price.weekChange !== null && (
              <span className="text-small text-muted">
                <Change value={price.weekChange} /> in 7 days
              </span>
            )}
          </p>
          <p className="text-small text-muted">
            {describeOffer(offer)}. {sourceOf(offer)}, <PriceAge {...price} />.
            {offer.condition === 'nm' && ' A worn copy is worth less.'}
          </p>
        </>
      ) : (
        <NoMarketPrice offer={offer} market={market} />
      )}
      {others.map(
        ({ variant, price: other }) =>
          other && (
            <p key={variantKey(variant)} className="mt-1 text-small text-muted">
              {conditionName(variant)} price at {sourceName(variant)}:{' '}
              <b className="text-ink">{formatPrice(other)}</b>, <PriceAge {...other} />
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
  /** What was typed after "Alert me under". */
  alert: string | null;
  siteUrl: string;
}

export function CardScreen({ detail, choice: asked, pictures, alert, siteUrl }: Props): ReactNode {
  const { card, offers, otherOffers, pricing, versions, delay } = detail;
  const { market, currency } = pricing;
  const lines = chartedOffers(offers, asked.variant);
  const [charted] = lines;
  const choice = { ...asked, variant: charted ? chartKey(offers, charted) : null };
  const byName = searchHref({ q: baseName(card.name), game: [card.game] });
  const shop = shopUrl(card, market);
  const other = otherOffers
    .map(([first]) => first)
    .find(({ variant }) => !charted || variant.printing === charted.variant.printing);
  const counted = offers.map(([first]) => first);
  const nearMint = counted.find(
    ({ condition, variant }) =>
      condition === 'nm' && variant.printing === charted?.variant.printing,
  );
  const hasBoth = card.cardmarket !== undefined || market === 'cardmarket';
  const beside = other?.price && (other.price.currency ?? 'USD') === currency ? [other] : [];
  return (
    <>
      <BackToSearch otherwise={byName} />
      <PriceDelayNotice delay={delay} />
      <article className="card-layout" style={gameColour(card.game)}>
        <CardPicture name={card.name} face={faceOf(card, pictures, 'large')} isEager />
        <div className="min-w-0">
          <Identity {...detail} />
          <Headline offers={lines} market={market} />
          {charted && isDoubtful(charted, counted) && (
            <p className="notice mt-2">This is above the Near Mint price, and so doubtful.</p>
          )}
          {charted && <DearerPrinting offer={farDearerPrinting(card, charted, pricing)} />}
          <div className="mt-4 flex flex-wrap gap-2">
            {shop && (
              <a href={shop} rel="noopener" className="button primary">
                View on {MARKET_NAMES[market]}
                <Icon name="outside" />
              </a>
            )}
            <CopyLink path={withPriceView(cardHref(card.id, choice), viewOf(pricing))} />
            <AddButton {...toAdd(card, charted)} label="Add to my collection" />
          </div>
          <div className="mt-3 -mb-3">
            <PricingNote pricing={pricing} games={card.cardmarket ? [card.game] : []} />
          </div>
          {hasBoth && <BothMarkets card={card} pricing={pricing} shown={charted} other={other} />}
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
              {nearMint?.price && (
                <ConditionGuide own={{ ...nearMint, price: nearMint.price }} offers={counted} />
              )}
              <PriceHistory
                id={card.id}
                offers={[...lines, ...beside]}
                choice={choice}
                currency={currency}
              />
              <AlertForm
                id={card.id}
                offer={charted}
                typed={alert}
                {...{ choice, pricing, siteUrl }}
              />
            </>
          )}
          {card.facts && <CardFacts game={card.game} facts={card.facts} />}
          {versions.total > 0 && (
            <Section
              title="Other printings"
              more={
                versions.total > versions.listings.length && {
                  label: `Search all ${formatCount(versions.total + 1)}`,
                  href: byName,
                }
              }
            >
              <ListingRows listings={versions.listings} pictures={pictures} market={market} />
            </Section>
          )}
        </div>
      </article>
    </>
  );
}
