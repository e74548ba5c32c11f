import { unslug } from '@/lib/format/slug';
import type { PrintingChoice } from '@/types/list';
import type { Match } from './match';
import { isOrdinary } from './match/ordinary';
import { wantedOf } from './lines';
import { currentAmong, nearestQuote } from './variant';

/** A line's printings at the price that choosing each would give: the ordinary, current and cheap first. */
export function printingChoices({ printings, reading }: Match): PrintingChoice[] {
  const isCurrent = currentAmong(printings);
  const choices = printings.map((printing): PrintingChoice => {
    const { id, name, set, number, quotes } = printing;
    const quote = nearestQuote(quotes, wantedOf(reading, true, quotes), name);
    const variant = quote ? unslug(quote.printing) : null;
    return {
      id,
      name,
      set,
      number,
      variant,
      cents: quote?.cents ?? null,
      lastSeen: quote && !isCurrent(quote) ? quote.day : null,
      isOrdinary: isOrdinary(printing),
    };
  });
  return choices.sort(
    (a, b) =>
      Number(b.isOrdinary) - Number(a.isOrdinary) ||
      Number(a.cents === null) - Number(b.cents === null) ||
      Number(a.lastSeen !== null) - Number(b.lastSeen !== null) ||
      (a.cents ?? 0) - (b.cents ?? 0),
  );
}
