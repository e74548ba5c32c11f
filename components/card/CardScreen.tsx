import { Fragment, type ReactNode } from 'react';
import { Change } from '@/components/results/Change';
import { ListingRows } from '@/components/results/ListingRows';
import { numberAndRarity } from '@/components/results/marks';
import { PriceAge } from '@/components/results/PriceAge';
import { CopyLink } from '@/components/site/CopyLink';
import { gameColour } from '@/components/site/game-colour';
import { Icon } from '@/components/site/Icon';
import { Link } from '@/components/site/Link';
import { LagNotice } from '@/components/site/Notices';
import { Section } from '@/components/site/Section';
import { formatCount } from '@/lib/format/counts';
import { formatDay } from '@/lib/format/days';
import { formatMoney } from '@/lib/format/money';
import { setSlug } from '@/lib/format/slug';
import { describeVariant, offerKey } from '@/lib/prices/offers';
import { baseName } from '@/lib/query/fold';
import { cardHref } from '@/lib/url/card';
import { searchHref } from '@/lib/url/links';
import { productUrl } from '@/lib/url/tcgplayer';
import type { CardDetail } from '@/types/answer';
import type { Offer } from '@/types/card';
import type { ChartChoice } from '@/types/chart';
import { BackToSearch } from './BackToSearch';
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
        <Link href={searchHref({ set: [setSlug(set.name, game)] })} className="link">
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

function Headline({ offer }: { offer: Offer | undefined }): ReactNode {
  if (!offer?.price) return <p className="mt-5 text-title text-muted">No price</p>;
  const { cents, day, weekChange } = offer.price;
  return (
    <>
      <p className="mt-5 flex flex-wrap items-baseline gap-x-3">
        <b className="text-display tabular-nums">{formatMoney(cents)}</b>
        {weekChange !== null && (
          <span className="text-small text-muted">
            <Change value={weekChange} /> in 7 days
          </span>
        )}
      </p>
      <p className="text-small text-muted">
        {describeVariant(offer.variant)}, <PriceAge day={day} />
      </p>
    </>
  );
}

interface Props {
  detail: CardDetail;
  choice: ChartChoice;
  pictures: boolean;
}

export function CardScreen({ detail, choice: asked, pictures }: Props): ReactNode {
  const { card, offers, printings, lag } = detail;
  const chosen = offers.find((offer) => offerKey(offer) === asked.variant);
  const charted = chosen ?? offers[0];
  const choice = { ...asked, variant: chosen && chosen !== offers[0] ? asked.variant : null };
  const byName = searchHref({ q: baseName(card.name), game: [card.game] });
  const shop = productUrl(card);
  return (
    <>
      <BackToSearch otherwise={byName} />
      <LagNotice lag={lag} />
      <article className="card-layout" style={gameColour(card.game)}>
        <CardPicture name={card.name} face={faceOf(card, pictures, 'large')} isEager />
        <div className="min-w-0">
          <Identity {...detail} />
          <Headline offer={charted} />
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
                <OfferTable id={card.id} offers={offers} charted={charted} range={choice.range} />
              </Section>
              <PriceHistory id={card.id} offer={charted} choice={choice} />
            </>
          )}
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
