import { renderToStaticMarkup } from 'react-dom/server';
import { ListScreen } from '@/components/list/ListScreen';
import { SYNCABLE_GAMES } from '@/lib/games';
import { buyLinks } from '@/lib/lists/buy';
import { answerList } from '@/lib/site/lists';
import { submissionFromParams } from '@/lib/lists/post/submission';
import { listCards } from '@/__tests__/lib/lists/fixtures';
import { card } from '../../support/cards';
import { Router } from '../../support/Router';
import { siteOf, visitor } from '../../support/site';

async function htmlOf(query: Record<string, string>, server = { canExport: true }) {
  const sent = submissionFromParams(new URLSearchParams(query));
  const answer = await answerList(await siteOf(listCards()), sent, visitor());
  return renderToStaticMarkup(
    <Router>
      <ListScreen answer={answer} {...server} />
    </Router>,
  );
}

test('a line of markup is shown as text', async () => {
  const html = await htmlOf({ cards: 'Ice\n</textarea><b>bold' });
  expect(html).toContain('&lt;/textarea&gt;&lt;b&gt;bold</span>');
  expect(html).not.toContain('<b>bold');
});

test('an unknown game is ignored, and the page says so', async () => {
  const html = await htmlOf({ cards: 'Ice', game: 'chess' });
  expect(html).toContain('game=chess');
  expect(html).toContain('data-list-total="2.50"');
});

test.each([
  ['value', ['2', '1', '3', '5']],
  ['gainers', ['3', '1', '2', '5']],
])('lines are sorted by %s, with the excluded ones last', async (sort, lines) => {
  const cards = 'Ice\nSol Ring LEA\nLightning Bolt (M11) 149\nMaybeboard\n9 Sol Ring LEA';
  const html = await htmlOf({ cards, sort });
  expect([...html.matchAll(/data-line="(\d+)"/g)].map(([, line]) => line)).toEqual(lines);
});

test('the link to TCGplayer has the counted lines, or the wanted ones where those are shown', async () => {
  const cards = '2 Ice\n1 Fire\n4 Ice Tunnel\nMaybeboard\n9 Sol Ring LEA';
  const link = 'https://www.tcgplayer.com/massentry?productline=Magic&amp;c=';
  expect(await htmlOf({ cards })).toContain(`"${link}3-121%7C%7C4-120"`);
  expect(await htmlOf({ cards, show: 'excluded' })).toContain(`"${link}9-20"`);
});

test('every game that TCGplayer sells has a product line of its own, or its link would be to Magic', () => {
  const lineOf = (game: string) => {
    const [{ href }] = buyLinks([{ card: card('Moss', { game }), quantity: 1 }]);
    return new URL(href).searchParams.get('productline');
  };
  expect(new Set(SYNCABLE_GAMES.map(lineOf).filter(Boolean)).size).toBe(SYNCABLE_GAMES.length);
  expect(['disney-lorcana', 'one-piece-card-game', 'flesh-and-blood-tcg'].map(lineOf)).toEqual([
    'Lorcana TCG',
    'One Piece Card Game',
    'Flesh & Blood TCG',
  ]);
});

test('a list with one day of prices says when its chart starts', async () => {
  const html = await htmlOf({ cards: 'Ice Tunnel' });
  expect(html).toContain('starts with the next day’s prices');
  expect(html).not.toContain('id="chart"');
});

test('a note that many lines share is said once, and any other stays on its line', async () => {
  const cards = `${'Lightning Bolt\n'.repeat(5)}Ice Tunnel *F*`;
  const html = await htmlOf({ cards });
  expect(html).toMatch(/<caption[^>]*>“Assumed” without a reason/);
  expect(html).not.toContain('No printing is named');
  expect(html).toContain('No foil price');
  expect(await htmlOf({ cards: 'Lightning Bolt' })).toContain('No printing is named');
});

test('a number alone is told to add the name', async () => {
  expect(await htmlOf({ cards: '4/102' })).toContain('Put the card’s name before its number.');
});
