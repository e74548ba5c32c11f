import { renderToStaticMarkup } from 'react-dom/server';
import { ListScreen } from '@/components/list/ListScreen';
import { answerList } from '@/lib/site/lists';
import { submissionFromParams } from '@/lib/lists/post/submission';
import { listCards } from '@/__tests__/lib/lists/fixtures';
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
