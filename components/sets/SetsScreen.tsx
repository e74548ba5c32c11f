import Form from 'next/form';
import type { ReactNode } from 'react';
import { EmptyState } from '@/components/site/EmptyState';
import { FoldedList } from '@/components/site/FoldedList';
import { gameColour } from '@/components/site/game-colour';
import { Link } from '@/components/site/Link';
import { PriceDelayNotice } from '@/components/site/Notices';
import { PriceViewFields, PricingNote } from '@/components/site/PricingNote';
import { Section } from '@/components/site/Section';
import { countOf } from '@/lib/format/counts';
import { formatShortMoney } from '@/lib/format/money';
import { searchHref, setsHref } from '@/lib/url/links';
import { viewOf } from '@/lib/url/price-view';
import type { SetsAnswer } from '@/types/answer';
import type { GameSets, SetSummary } from '@/types/catalogue';
import type { Currency, Pricing } from '@/types/money';
import { MAX_TEXT_LENGTH, type Search } from '@/types/search';

function setFacts({ code, cards, value }: SetSummary, currency: Currency): string {
  const worth = formatShortMoney(value < 10_000 ? value : Math.round(value / 100) * 100, currency);
  return [code, countOf(cards, 'card'), value > 0 && worth].filter(Boolean).join(' · ');
}

function GameSection({
  game,
  total,
  unshown,
  years,
  q,
  pricing,
}: GameSets & { q: string; pricing: Pricing }): ReactNode {
  const more =
    unshown > 0
      ? { label: `All ${countOf(total, 'set')}`, href: setsHref({ q, game: [game.id] }) }
      : { label: 'Browse its cards', href: searchHref({ game: [game.id] }) };
  const title = (
    <span className="game-dot" style={gameColour(game.id)}>
      {game.name}
    </span>
  );
  return (
    <Section title={title} more={more}>
      {years.length === 0 && (
        <p className="text-muted">Its sets appear here as its cards are fetched.</p>
      )}
      {years.map(({ year, sets }) => (
        <div key={year} className="set-year">
          <h3>{year ?? 'Undated'}</h3>
          <ul>
            {sets.map((set) => (
              <li key={set.slug}>
                {/* Plain links: hundreds of client components would weigh on the page. */}
                <a href={searchHref({ set: [set.slug], ...viewOf(pricing) })}>
                  {set.name} <small>{setFacts(set, pricing.currency)}</small>
                </a>
              </li>
            ))}
          </ul>
        </div>
      ))}
    </Section>
  );
}

export function SetsScreen({ search, sets }: { search: Search; sets: SetsAnswer }): ReactNode {
  const { q, game } = search;
  const tabs = [
    { name: 'All games', ids: [] },
    ...sets.games.map(({ id, name }) => ({ name, ids: [id] })),
  ];
  return (
    <>
      <PriceDelayNotice delay={sets.delay} />
      <div className="flex flex-wrap items-end justify-between gap-3">
        <div>
          <h1 className="text-display">Sets</h1>
          <p className="mt-1 text-muted">A set’s value is one of each of its single cards.</p>
        </div>
        <Form action="/sets" prefetch={false} className="flex gap-2 max-sm:w-full">
          {game.map((id) => (
            <input key={id} type="hidden" name="game" value={id} />
          ))}
          <PriceViewFields pricing={sets.pricing} />
          <input
            key={q}
            name="q"
            defaultValue={q}
            maxLength={MAX_TEXT_LENGTH}
            aria-label="Find a set"
            placeholder="Set name, code or year"
            className="field min-w-0 grow sm:w-64"
          />
          <button className="button">Find</button>
        </Form>
      </div>
      <nav aria-label="Games" className="mt-4">
        <FoldedList
          className="flex flex-wrap gap-1.5"
          noun="games"
          current={tabs.findIndex(({ ids }) => ids.join() === game.join())}
          items={tabs.map(({ name, ids }) => (
            <li key={name} className="max-w-full">
              <Link
                href={setsHref({ q, game: ids })}
                className="chip"
                aria-current={ids.join() === game.join()}
              >
                {name}
              </Link>
            </li>
          ))}
        />
      </nav>
      <div className="mt-3 -mb-3">
        <PricingNote pricing={sets.pricing} />
      </div>
      {sets.shown.map((each) => (
        <GameSection key={each.game.id} {...each} q={q} pricing={sets.pricing} />
      ))}
      {sets.shown.length === 0 && (
        <EmptyState title="No sets match">
          <Link href="/sets" className="button">
            Show all sets
          </Link>
        </EmptyState>
      )}
    </>
  );
}
