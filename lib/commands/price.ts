import { createReadStream } from 'node:fs';
import { countOf } from '@/lib/format/counts';
import { explain, describeFileError, messageOf } from '@/lib/format/errors';
import { listCsv, type ListCsv } from '@/lib/lists/csv';
import { describeColumns } from '@/lib/lists/describe-columns';
import { findGameId } from '@/lib/lists/game';
import { readLimited } from '@/lib/lists/post/body';
import { NO_CHOICES } from '@/lib/lists/price';
import { isProblem, type ListProblem } from '@/lib/lists/problem';
import { describeTotals } from '@/lib/lists/totals';
import { notesOnPricing } from '@/lib/prices/pricing';
import { DEMO_NOTE } from '@/lib/search/export';
import { withFreshPrices } from '@/lib/site/lists';
import { currentSite } from '@/lib/site/site';
import type { ColumnType } from '@/types/list-file';
import type { LiveNotice, Visitor } from '@/types/live';
import type { Market } from '@/types/money';
import { withSite } from './with-site';

const OPERATOR: Visitor = {
  address: 'cardsift price',
  maySpend: true,
  willReturn: false,
  keepAlive() {},
};

const DELAY_TEXTS: Record<LiveNotice, string> = {
  stale: 'this minute’s JustTCG requests are spent. Run it again in a minute for more.',
  quota: 'the JustTCG budget is spent for now.',
  key: 'JustTCG refused the key.',
  refused: 'JustTCG refused the request.',
  outage: 'JustTCG is not answering.',
};

async function readFile(file: string): Promise<Buffer | ListProblem> {
  const stream = file === '-' ? process.stdin : createReadStream(file);
  const bytes = await readLimited(stream).catch((error: unknown) => {
    throw new Error(`Cannot read ${file}: ${describeFileError(error) ?? messageOf(error)}.`);
  });
  stream.destroy();
  return bytes;
}

export interface PriceOptions {
  game?: string;
  sheet?: string;
  currency?: string;
  market?: Market;
  shares?: string;
  column: [column: string, type: ColumnType][];
}

export async function priceFile(file: string, options: PriceOptions): Promise<void> {
  function unlessRefused<T>(result: T | ListProblem): T {
    if (!isProblem(result)) return result;
    throw new Error(`${file === '-' ? 'Standard input' : file}: ${result.message}`);
  }
  const source = unlessRefused(await readFile(file));
  await withSite(async () => {
    // As on the site, an empty catalogue gives way to the demo, and every row says so.
    const site = await currentSite();
    const game = options.game ? findGameId(await site.catalogue.vocabulary(), options.game) : null;
    if (options.game && !game) {
      throw new Error(
        `There is no game “${options.game}”. \`npx cardsift status\` lists the games.`,
      );
    }
    const choices = {
      ...NO_CHOICES,
      game,
      columns: new Map(options.column),
      sheet: options.sheet ?? null,
    };
    const { currency = null, market = 'tcgplayer', shares } = options;
    const pricing = await site.catalogue.pricing({ currency, market, shares });
    const [refused] = pricing.ignored;
    if (refused)
      throw new Error(`Cannot use --${refused.text}: ${refused.reason.replace(/, so .*/, '')}.`);
    const price = async (): Promise<ListCsv> =>
      unlessRefused(
        await listCsv(site.catalogue, { source, choices, isDemo: site.isDemo, pricing }),
      );
    const { csv, totals, skipped, delay, ...table } = await withFreshPrices(
      site,
      OPERATOR,
      price,
      true,
    );
    // A reader that has had enough, such as `head`, is no fault.
    process.stdout.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code === 'EPIPE') return;
      console.error(`cardsift: ${explain(error)}`);
      process.exitCode = 1;
    });
    process.stdout.write(csv);
    const summary = [
      ...describeTotals(totals),
      ...notesOnPricing(pricing),
      ...describeColumns(table),
      skipped.length > 0 &&
        `Passed over as headings, totals or comments: ${countOf(skipped.length, 'line')}.`,
      delay && `Some prices are the last known ones: ${DELAY_TEXTS[delay.notice]}`,
      site.isDemo && DEMO_NOTE,
    ];
    console.error(summary.filter(Boolean).join('\n'));
  });
}
