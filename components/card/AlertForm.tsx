import type { ReactNode } from 'react';
import { FeedAddress } from '@/components/site/FeedAddress';
import { PriceViewFields } from '@/components/site/PricingNote';
import { Section } from '@/components/site/Section';
import { formatShortMoney, readAmount, signOf, wrongCurrency } from '@/lib/format/money';
import { fullSlug } from '@/lib/format/slug';
import { cardPath, feedHref } from '@/lib/url/links';
import { viewOf } from '@/lib/url/price-view';
import type { Offer } from '@/types/card';
import type { ChartChoice } from '@/types/chart';
import type { Pricing } from '@/types/money';
import type { Search } from '@/types/search';

interface Props {
  id: string;
  /** The price that the page leads with, which is the one to watch. */
  offer: Offer;
  choice: ChartChoice;
  pricing: Pricing;
  /** What was typed, once the form has been sent. */
  typed: string | null;
  siteUrl: string;
}

function filtersFor({ variant, condition }: Offer): Partial<Search> {
  const [printing, language] = [[fullSlug(variant.printing)], [fullSlug(variant.language)]];
  return { printing, condition: [condition], language };
}

/** A plain form that leads back to the card, which then shows the feed for that limit. */
export function AlertForm({ id, offer, choice, pricing, typed, siteUrl }: Props): ReactNode {
  const { currency } = pricing;
  const max = typed && !wrongCurrency(typed, currency) ? readAmount(typed) : null;
  const search = { q: siteUrl + cardPath(id), max, ...filtersFor(offer), ...viewOf(pricing) };
  const isBad = typed !== null && !max;
  return (
    <Section title="Price alert">
      <div id="alert" className="panel grid scroll-mt-12 grid-cols-1 gap-3 p-4">
        <form action={`${cardPath(id)}#alert`} className="flex flex-wrap items-center gap-2">
          {choice.variant && <input type="hidden" name="variant" value={choice.variant} />}
          <PriceViewFields pricing={pricing} />
          <label className="flex items-center gap-2">
            Alert me under {signOf(currency)}
            <input
              name="alert"
              defaultValue={typed ?? ''}
              required
              inputMode="decimal"
              autoComplete="off"
              aria-invalid={isBad}
              className="field w-24"
            />
          </label>
          <button className="button">Get the link</button>
        </form>
        {isBad && (
          <p role="alert" className="text-small text-fall">
            Write an amount in {currency}, such as 5 or 1.50.
          </p>
        )}
        {max ? (
          <>
            <p>
              This link gets an entry each time the {offer.variant.printing} price falls to{' '}
              <b>{formatShortMoney(max, currency)}</b> or less.
              {offer.price && offer.price.cents <= max && ' It is there already.'}
            </p>
            <FeedAddress url={siteUrl + feedHref(search)} />
          </>
        ) : (
          <small>
            You get a link for a feed reader, an app that checks it for you. No account.
          </small>
        )}
      </div>
    </Section>
  );
}
