// A list's worth over time, and beside what was paid for it.
import fc from 'fast-check';
import writeXlsxFile from 'write-excel-file/node';
import { card, LAST_DAY, variant } from '@/__tests__/support/cards';
import { storeRates } from '@/__tests__/support/euros';
import { siteOf, visitor } from '@/__tests__/support/site';
import { listCsv } from '@/lib/lists/csv';
import { submissionFromParams } from '@/lib/lists/post/submission';
import { NO_CHOICES } from '@/lib/lists/price';
import { answerList } from '@/lib/site/lists';

const price = async (site, keys) =>
  (await answerList(site, submissionFromParams(new URLSearchParams(keys)), visitor())).priced;
const priced = (name: string, prices) => card(name, { variants: [variant(0, { prices })] });

test('each day’s total is the plain sum of the cards that had a price on the first day', async () => {
  const anySeries = fc
    .uniqueArray(fc.tuple(fc.integer({ min: 0, max: 120 }), fc.nat(500)), {
      selector: ([age]) => age,
      minLength: 1,
      maxLength: 25,
    })
    .map((points) =>
      points.map(([age, cents]) => [LAST_DAY - age, cents]).sort((a, b) => a[0] - b[0]),
    );
  const all = fc.sample(anySeries, { seed: 8, numRuns: 26 });
  const nameOf = (at: number) => `Heron ${String.fromCharCode(97 + at)}x`;
  const site = await siteOf(all.map((prices, at) => priced(nameOf(at), prices)));
  const dollarsAEuro = (day: number) => (day < LAST_DAY - 20 ? 1.25 : 2);
  await storeRates(site.catalogue, { USD: 1.25 }, LAST_DAY - 200);
  await storeRates(site.catalogue, { USD: 2 }, LAST_DAY - 20);

  const anyLines = fc.array(fc.tuple(fc.nat(25), fc.integer({ min: 1, max: 4 })), { minLength: 1 });
  let charts = 0;
  await fc.assert(
    fc.asyncProperty(
      anyLines,
      fc.constantFrom('1m', '3m', 'all'),
      fc.constantFrom('usd', 'eur'),
      async (lines, range, currency) => {
        const cards = lines.map(([at, count]) => `${count} ${nameOf(at)}`).join('\n');
        const { history, totals } = await price(site, { cards, range, currency });
        if (!history) return;
        charts++;
        const on = (at, day) => all[at].findLast(([then, cents]) => then <= day && cents > 0)?.[1];
        const shown = (cents, day) =>
          currency === 'usd' ? cents : Math.max(1, Math.round(cents * (1 / dollarsAEuro(day))));
        const [[start], [end]] = [history.totals[0], history.totals.at(-1)];
        const counted = lines.filter(([at]) => all[at].at(-1)[1] > 0 && on(at, start));
        const sumOn = (day) =>
          counted.reduce((sum, [at, count]) => sum + count * shown(on(at, day), day), 0);
        for (let day = start; day <= end; day++) {
          const point = history.totals.find(([then]) => then === day);
          if (point) expect(point[1]).toBe(sumOn(day));
          else
            expect(counted.map(([at]) => on(at, day))).toEqual(
              counted.map(([at]) => on(at, day - 1)),
            );
        }
        expect(end - start).toBeLessThanOrEqual({ '1m': 31, '3m': 92, all: 120 }[range]);
        expect(history.covered.cents).toBe(sumOn(LAST_DAY));
        expect(history.covered.cents * 2).toBeGreaterThanOrEqual(totals.cents);
      },
    ),
    { seed: 9, numRuns: 80 },
  );
  expect(charts).toBeGreaterThan(50);
});

test('a card whose history starts late is no gain, and the movers are the lines that changed most', async () => {
  const from = (age: number, before: number, now: number) => [
    [LAST_DAY - age, before],
    [LAST_DAY, now],
  ];
  const site = await siteOf([
    priced('Old Drake', from(20, 1000, 900)),
    priced('Moss', from(20, 10, 70)),
    priced('New Moth', from(2, 500, 500)),
  ]);
  const { history } = await price(site, { cards: '1 Old Drake\n4 Moss\n1 New Moth' });
  expect(history.totals.map(([, cents]) => cents)).toEqual([1040, 1180]);
  expect(history.covered).toEqual({ cents: 1180, cards: 5 });
  expect(history.movers.map(({ name, cents }) => [name, cents])).toEqual([
    ['Moss', 240],
    ['Old Drake', -100],
  ]);
});

describe('the price paid', () => {
  let site;
  beforeAll(async () => {
    site = await siteOf([card('Drake', { cents: 1000 }), card('Moth', { cents: 200 })]);
    await storeRates(site.catalogue);
  });
  const file = (heading: string, cells: string) => `Name,Quantity,${heading}\nDrake,2,${cells}`;

  test.each([
    ['Purchase price,Purchase price currency', '4.00,EUR', 1000, 'converted'],
    ['Purchase price,Currency', '4.00,Euro', 1000, 'converted'],
    ['Price paid', '"4,00 €"', 1000, 'converted'],
    ['Price paid (GBP)', '6.40', 2000, 'converted'],
    ['Price paid', '$12.50', 2500, ''],
    ['Price paid', 'about 4', 0, 'is no amount'],
    ['Price paid (each)', '4', 800, 'taken as USD'],
    ['Purchase price,Purchase price currency', '4.00,XYZ', 0, 'no rate'],
    ['Price paid', '1.200 €', 300_000, '“1.200 €” is read as 1200 €.'],
    ['Price paid', '$1.250', 250_000, 'is read as $1250'],
    ['Price paid', '"1.200,50 €"', 300_126, 'converted'],
    ['Price paid', '0.125', 26, ''],
    ['Price paid', '1.250\nNo Such Card,1,3.50', 250, ''],
    ['Price paid', '$1.250\nNo Such Card,1,$3.50', 250_000, 'is read as'],
    ['Price paid', '$1.250\nNo Such Card,1,$0.333', 250, ''],
    ['Paid (total)', '$9.01', 901, ''],
    ['Total cost', '$9', 900, ''],
    ['Price paid', '４.５０', 900, ''],
    ['Amount paid', '$4', 800, ''],
    ['Einkaufspreis', '"4,00 €"', 1000, 'converted'],
    ['Cost', '4.50', 900, 'taken as USD'],
    ['Cost ($)', '4', 800, ''],
    ['Price paid,Currency', '4,constructor', 0, 'no rate'],
  ])('%s with %s is %d cents', async (heading, cells, paid, note) => {
    const { gain } = (await price(site, { cards: file(heading, cells) })).totals;
    expect([gain.paid, gain.worth]).toEqual([paid, paid && 2000]);
    expect(gain.notes.join()).toContain(note);
  });

  test.each(['3', '3.0', '2WWW', '{2}{U}'])(
    'a Cost of %s is what the card costs to play',
    async (cost) => {
      expect((await price(site, { cards: file('Cost', cost) })).totals.gain).toBeNull();
    },
  );

  test('a total is shared among the plain and the foil copies', async () => {
    const cards = 'Name,Normal,Foil,Paid (total)\nDrake,3,1,$10';
    expect((await price(site, { cards })).lines.map(({ cost }) => cost.total)).toEqual([750, 250]);
  });

  test('an amount with no sign stays in the currency that the list was first priced in', async () => {
    const keys = new URLSearchParams({ cards: file('Paid', '4'), currency: 'eur' });
    const { view } = await answerList(site, submissionFromParams(keys), visitor());
    expect(view.paidCurrency).toBe('EUR');
    const { totals } = await price(site, { cards: file('Paid', '4'), paid_currency: 'eur' });
    expect([totals.currency, totals.gain.paid]).toEqual(['USD', 1000]);
  });

  test.each([
    ['[$£-809]#,##0.00', 6.4, 2000],
    ['"£"#,##0.00', 6.4, 2000],
    ['#,##0.00\\ "€"', 4, 1000],
    ['[$-409]0.00', 4, 800],
    ['0.000', 1.125, 226],
  ])('a workbook’s format %s on %d is %d cents', async (format, value, paid) => {
    const source = await writeXlsxFile([
      ['Name', 'Quantity', 'Paid'],
      ['Drake', 2, { value, type: Number, format }],
    ]).toBuffer();
    const { totals } = await listCsv(site.catalogue, {
      pricing: await site.catalogue.pricing({ market: 'tcgplayer', currency: null }),
      source,
      choices: NO_CHOICES,
      isDemo: false,
    });
    expect(totals.gain.paid).toBe(paid);
  });

  test('a cost of 0 or none is unknown, and the CSV gives each line’s gain and reads back alike', async () => {
    const source = `${file('Paid', '$12.50')}\nMoth,1,0\nMoth,1,`;
    const options = { choices: NO_CHOICES, isDemo: false };
    const { csv, totals } = await listCsv(site.catalogue, { ...options, source });
    expect(totals.gain).toMatchObject({ paid: 2500, worth: 2000, cards: 2 });
    expect(csv).toContain(',USD,tcgplayer,12.50,-5.00,market\r\n');
    expect((await listCsv(site.catalogue, { ...options, source: csv })).totals).toEqual(totals);
  });
});
