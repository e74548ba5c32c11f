import type { NextRequest } from 'next/server';
import { respondToOwner } from '@/app/collection/owner';
import { csvDownload, csvText } from '@/lib/format/csv';
import { plainMoney } from '@/lib/format/money';
import { CONDITION_NAMES } from '@/types/card';

const COLUMNS = [
  'quantity',
  'name',
  'finish',
  'condition',
  'language',
  'binder',
  'grade',
  'paid',
  'paid_currency',
  'note',
];

/** The lines that wait for review, as they were written, to correct in a spreadsheet and import again. */
export function GET(request: NextRequest): Promise<Response> {
  return respondToOwner(request, async ({ store, collection }) => {
    const rows = (await store.inReview(collection.id)).map((line) => {
      const {
        quantity,
        review,
        card,
        printing,
        condition,
        language,
        binder,
        grade,
        paid,
        paidCurrency,
        note,
      } = line;
      const [name, finish] = [review?.text ?? card.name, card.id ? null : printing];
      return [
        quantity,
        name,
        finish,
        CONDITION_NAMES[condition],
        language,
        binder,
        grade,
        paid && plainMoney(paid),
        paidCurrency,
        note,
      ];
    });
    return csvDownload(csvText([COLUMNS, ...rows]), 'cardsift-to-review.csv');
  });
}
