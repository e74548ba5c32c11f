/** @jest-environment ./__tests__/support/page-environment.mjs */
import { screen, within } from '@testing-library/react';
import { OPERATORS, PLAIN_FORMS } from '@/lib/query/forms';
import { KEYWORDS } from '@/lib/query/keywords';
import { sampleCards } from '../support/cards';
import { show } from '../support/pages';
import { serve } from '../support/site';

const { default: SyntaxPage } = await import('@/app/syntax/page');

beforeAll(() => serve(sampleCards()));

test('every example of the language is a link that searches for just that text', async () => {
  await show(SyntaxPage);
  const links = within(screen.getByRole('main')).getAllByRole<HTMLAnchorElement>('link');
  const examples = [...PLAIN_FORMS, ...KEYWORDS, ...OPERATORS].flatMap(({ examples }) => examples);
  expect(links.map((link) => link.textContent)).toEqual(examples);
  expect(links.map((link) => [link.pathname, ...new URLSearchParams(link.search)])).toEqual(
    examples.map((q) => ['/', ['q', q]]),
  );
});
