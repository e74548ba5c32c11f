// What a worn copy in a list is worth.
import { parse } from 'csv-parse/sync';
import { card, LAST_DAY, trend, variant } from '@/__tests__/support/cards';
import { storeRates } from '@/__tests__/support/euros';
import { siteOf, visitor } from '@/__tests__/support/site';
import { listCsv } from '@/lib/lists/csv';
import { submissionFromParams } from '@/lib/lists/post/submission';
import { NO_CHOICES } from '@/lib/lists/price';
import { answerList } from '@/lib/site/lists';
import { listFields } from '@/lib/url/list';
import { read } from './fixtures';

const played = (cents, condition, facts = {}) =>
  variant(cents, { condition, source: 'tcgtracking', ...facts });
const OTHER_SET = { name: 'Marsh', code: 'MSH', released: null };

let site;
beforeAll(async () => {
  site = await siteOf([
    card('Heron', { variants: [variant(1000, { prices: trend(800, 1000) })] }),
    card('Gnat', { cents: 1 }),
    card('Wren', { cents: 25 }),
    card('Otter', {
      id: '1',
      variants: [
        variant(1000),
        played(700, 'lp'),
        played(1300, 'mp'),
        played(0, 'hp', { prices: [[LAST_DAY - 90, 900]] }),
        played(400, 'lp', { language: 'German' }),
        variant(5000, { printing: 'Foil' }),
        played(3000, 'dmg', { printing: 'Foil' }),
      ],
    }),
    card('Stoat', { id: '2', cents: 100 }),
    card('Stoat', { id: '3', set: OTHER_SET, variants: [variant(9000), played(8000, 'lp')] }),
    card('Vole', { variants: [played(820, 'lp', { source: 'justtcg' })] }),
    card('Mole', { variants: [variant(600, { condition: 'nm', source: 'justtcg' })] }),
  ]);
  await storeRates(site.catalogue, { USD: 1.25, JPY: 160 });
});

const answer = (keys) =>
  answerList(site, submissionFromParams(new URLSearchParams(keys)), visitor());

test.each([
  ['Heron', 1000, 'market'],
  ['Heron nm', 1000, 'market'],
  ['1 Heron lp', 820, 'estimate'],
  ['2 Heron (MP)', 1300, 'estimate'],
  ['Heron, heavily played', 500, 'estimate'],
  ['1 Heron HP', 500, 'estimate'],
  ['3x damaged Heron', 1350, 'estimate'],
  ['Gnat damaged', 1, 'estimate'],
  ['Wren lp', 21, 'estimate'],
  ['Mole nm', 600, 'condition'],
  ['Otter lp', 700, 'condition'],
  ['Otter lp german', 400, 'condition'],
  // Above Near Mint, no longer current, and another printing's.
  ['Otter mp', 1000, 'market'],
  ['Otter heavily played', 500, 'estimate'],
  ['Otter damaged', 450, 'estimate'],
  ['Otter foil damaged', 3000, 'condition'],
  // A played price is not the price of a German copy in no stated condition.
  ['Otter german', 1000, 'market'],
  // The dear version is not taken for having a played price.
  ['Stoat lp', 82, 'estimate'],
  ['Vole heavily played', 500, 'estimate'],
])('%s is worth %d cents, by %s', async (cards, total, basis) => {
  expect((await answer({ cards })).priced.lines).toMatchObject([{ total, basis }]);
});

test('a line says how it was valued, and the total how much is estimated', async () => {
  const { lines, totals } = (await answer({ cards: '2 Heron dmg\nOtter mp\nOtter lp' })).priced;
  expect(lines.map(({ notes }) => notes)).toEqual([
    ['Estimated at 45% of the Near Mint price of $10.00.'],
    ['Valued as Near Mint: the Moderately Played price of $13.00 is above that, and so doubtful.'],
    [],
  ]);
  expect(totals).toMatchObject({ cents: 2600, estimated: { cents: 900, cards: 2 } });
});

test('the week’s change and the chart follow the estimate', async () => {
  const { totals, history } = (await answer({ cards: 'Heron\n2 Heron dmg' })).priced;
  expect(totals.week.cents).toBe(200 + 2 * 90);
  expect(history.totals.at(-1)).toEqual([LAST_DAY, 1900]);
});

test('an estimate is its share of the converted price, in whole yen', async () => {
  const { lines } = (await answer({ cards: 'Heron\nHeron lp', currency: 'jpy' })).priced;
  expect(lines.map(({ total }) => total)).toEqual([128_000, 105_000]);
});

test('the shares can be changed by a link or by the form’s four fields', async () => {
  const cards = 'Heron lp\nHeron dmg';
  for (const shares of [
    'shares=90,70,50,10',
    'shares=1,2,3,4&shares=90&shares=70&shares=50&shares=10',
  ]) {
    const { priced, view } = await answer(`${new URLSearchParams({ cards })}&${shares}`);
    expect(priced.totals.cents).toBe(1000);
    expect(listFields(view)).toEqual([['shares', '90,70,50,10']]);
  }
});

test.each(['90,70', '0,1,2,3', '101,65,50,45', 'half'])('shares=%s is reported', async (shares) => {
  const { priced, pricing } = await answer({ cards: 'Heron lp', shares });
  expect(priced.totals.cents).toBe(820);
  expect(pricing.ignored).toMatchObject([{ text: `shares=${shares}` }]);
});

test('the CSV gives the basis, and is priced the same again', async () => {
  const csvOf = async (source) =>
    (await listCsv(site.catalogue, { source, choices: NO_CHOICES, isDemo: false })).csv;
  const csv = await csvOf('Heron mp\nOtter lp\nOtter mp\nHeron');
  const brief = (text) =>
    parse(text, { columns: true }).map((row) => [
      row.condition,
      row.price,
      row.price_basis,
      row.note,
    ]);
  expect(brief(csv).map((row) => row.slice(0, 3))).toEqual([
    ['Moderately Played', '6.50', 'estimate'],
    ['Lightly Played', '7.00', 'condition'],
    ['Moderately Played', '10.00', 'market'],
    ['Market', '10.00', 'market'],
  ]);
  expect(brief(await csvOf(csv))).toEqual(brief(csv));
});

test.each([
  ['ManaBox ID', 'mint,near_mint,excellent,good,light_played,played,poor', 'nm nm lp lp mp hp dmg'],
  ['ManaBox ID', 'played', 'hp'],
  ['Trade Quantity', 'NearMint,Good,LightPlayed,Played', 'nm lp mp hp'],
  ['idProduct', '1,2,3,4,5,6,7', 'nm nm lp lp mp hp dmg'],
  ['Box', 'NM,EX,GD,LP,PL,PO', 'nm lp lp mp hp dmg'],
  [
    'Tradelist Count',
    'Near Mint,Good (Lightly Played),Played,Heavily Played,Poor',
    'nm lp mp hp dmg',
  ],
  ['Tradelist Count', 'Near Mint,Played', 'nm mp'],
  ['Box', 'NM,LP', 'nm lp'],
  ['Box', 'Light Played,LP,MP', 'lp lp mp'],
])('beside a column “%s”, %s are read as %s', async (heading, conditions, expected) => {
  const rows = conditions.split(',').map((condition) => `Heron,${condition},0`);
  const { entries } = await read([`Name,Condition,${heading}`, ...rows].join('\n'));
  expect(entries.map(({ description }) => description.variant.condition).join(' ')).toBe(expected);
});
