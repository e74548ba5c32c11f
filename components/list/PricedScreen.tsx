import type { ReactNode } from 'react';
import { CHART_ID } from '@/components/chart/ChartPanel';
import { WorthChart } from '@/components/chart/WorthChart';
import { AddListButton } from '@/components/collection/AddListButton';
import { SaveListButton } from '@/components/saved/SaveListButton';
import { CopyLink } from '@/components/site/CopyLink';
import { Icon } from '@/components/site/Icon';
import { PriceDelayNotice } from '@/components/site/Notices';
import { PricingNote } from '@/components/site/PricingNote';
import { countOf, formatCount } from '@/lib/format/counts';
import { describeConversion, otherMarket } from '@/lib/prices/pricing';
import {
  choiceFields,
  LIST_CSV_PATH,
  LIST_FORM_ID,
  LIST_POST_PATH,
  listHref,
} from '@/lib/url/list';
import { DEFAULT_RANGE, RANGE_SPANS, RANGES } from '@/types/chart';
import type { Game } from '@/types/game';
import type { ListPayload, ListPage, ListView } from '@/types/list';
import type { Skipped } from '@/types/list-file';
import type { PriceDelay } from '@/types/live';
import { MARKET_CURRENCIES, MARKET_NAMES, type Pricing } from '@/types/money';
import { BuyLinks } from './BuyLinks';
import { ColumnChooser, SheetChooser } from './ColumnChooser';
import { GameSelect } from './GameSelect';
import { ListPager, SortSelect, StatusFilter } from './ListNavigation';
import { ListSummary } from './ListSummary';
import { ListTable } from './ListTable';
import { PostForm } from './PostForm';
import { ViewFields } from './ViewFields';

interface Props {
  priced: ListPage;
  delay: PriceDelay | null;
  view: ListView;
  pricing: Pricing;
  isDemo: boolean;
  games: readonly Game[];
  canExport: boolean;
  /** For editing the list, or pricing another. */
  form: ReactNode;
  /** The form's text box has lines: this list's, or those typed beside a file. */
  isEditable: boolean;
}

function Download({ payload, view }: { payload: ListPayload; view: ListView }): ReactNode {
  const wholeList = { ...view, show: null, page: 1, choose: null, range: DEFAULT_RANGE };
  const label = (
    <>
      <Icon name="download" />
      Download CSV
    </>
  );
  return 'cards' in payload ? (
    <a href={listHref(payload.cards, wholeList, LIST_CSV_PATH)} className="button" download>
      {label}
    </a>
  ) : (
    <button className="button" formAction={LIST_CSV_PATH} data-download>
      {label}
    </button>
  );
}

const MAX_SKIPPED_SHOWN = 100;

function SkippedLines({ skipped }: { skipped: readonly Skipped[] }): ReactNode {
  if (skipped.length === 0) return null;
  return (
    <details className="mt-4 text-small text-muted">
      <summary className="cursor-pointer py-1">
        Passed over as headings, totals or comments: {countOf(skipped.length, 'line')}
      </summary>
      <ul className="mt-1 wrap-anywhere">
        {skipped.slice(0, MAX_SKIPPED_SHOWN).map(({ line, text }) => (
          <li key={line}>
            Line {formatCount(line)}: <code className="text-ink">{text}</code>
          </li>
        ))}
        {skipped.length > MAX_SKIPPED_SHOWN && (
          <li>And {formatCount(skipped.length - MAX_SKIPPED_SHOWN)} more.</li>
        )}
      </ul>
    </details>
  );
}

function nameOf({ lines, totals }: ListPage): string {
  const [first] = lines;
  return `${first?.card?.name ?? first?.text ?? 'List'}, ${countOf(totals.cards, 'card')} in all`;
}

export function PricedScreen({
  priced,
  delay,
  view,
  pricing,
  isDemo,
  games,
  canExport,
  form,
  isEditable,
}: Props): ReactNode {
  const { payload, totals, lines, skipped } = priced;
  const fileName = 'packed' in payload ? payload.fileName : null;
  const other = otherMarket(pricing.market);
  const converted = totals.other?.cards && describeConversion(pricing, MARKET_CURRENCIES[other]);
  const otherConversion = converted ? `${MARKET_NAMES[other]}’s total: ${converted}` : null;
  return (
    <div className="list-priced">
      <h1 className="text-title wrap-anywhere">{fileName ?? 'Your list'}</h1>
      {fileName && isEditable && (
        <p className="notice mt-2">
          Only the file was priced. Your typed lines are still under “Price another list”.
        </p>
      )}
      <details className="list-edit">
        <summary>{isEditable && !fileName ? 'Edit the list' : 'Price another list'}</summary>
        <div className="mt-2 mb-4 max-w-2xl">{form}</div>
      </details>
      <PostForm id={LIST_FORM_ID} action={LIST_POST_PATH}>
        <ViewFields
          payload={payload}
          view={{ ...view, game: null, choose: null, sort: 'line', columns: new Map() }}
        />
        <div className="list-head panel">
          <ListSummary
            totals={totals}
            pricing={pricing}
            paidCurrency={priced.hasBareAmounts ? view.paidCurrency : null}
          />
          <div className="list-actions">
            <div className="flex min-w-0 gap-2">
              <GameSelect games={games} chosen={view.game} inferred={priced.game} />
              <button className="button">Apply</button>
            </div>
            <div className="flex flex-wrap gap-2">
              {canExport && <Download payload={payload} view={view} />}
              <SaveListButton
                id={priced.id}
                payload={payload}
                name={fileName ?? nameOf(priced)}
                choices={String(new URLSearchParams(choiceFields(view)))}
                figures={{
                  marketCents: totals.marketCents,
                  cards: totals.pricedCards,
                  sample: isDemo,
                }}
              />
              {'cards' in payload && <CopyLink path={listHref(payload.cards, view)} />}
              <AddListButton />
            </div>
          </div>
        </div>
        <PricingNote pricing={pricing} games={totals.other?.cards ? undefined : []}>
          {otherConversion}
        </PricingNote>
        {view.upload && (
          <p className="notice">
            This list is kept for up to a day, and anyone who has this page’s address can see it.
            Save it to keep it longer, in this browser.
          </p>
        )}
        <PriceDelayNotice delay={delay} />
        {priced.sheets && <SheetChooser {...priced.sheets} />}
        {priced.columns && <ColumnChooser columns={priced.columns} />}
        <WorthChart
          {...{ totals, pricing }}
          history={priced.history}
          game={priced.game?.id}
          ranges={RANGES.map((each) => (
            <button
              key={each}
              name="range"
              value={each}
              formAction={`${LIST_POST_PATH}#${CHART_ID}`}
              aria-current={each === view.range}
            >
              {RANGE_SPANS[each].label}
            </button>
          ))}
        />
        <div className="mb-3 flex flex-wrap items-center justify-between gap-2">
          <StatusFilter counts={totals.lines} shown={view.show} />
          <SortSelect sort={view.sort} />
        </div>
        {lines.length > 0 ? (
          <ListTable lines={lines} pricing={pricing} />
        ) : (
          <p className="notice">No lines of this kind are left.</p>
        )}
        <ListPager page={view.page} last={priced.lastPage} />
      </PostForm>
      <BuyLinks links={priced.buyLinks} />
      <SkippedLines skipped={skipped} />
    </div>
  );
}
