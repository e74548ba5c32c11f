// Components on nuqs's testing adapter, which stands in for the address bar.
import { jest } from '@jest/globals';
import { act, render } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { NuqsTestingAdapter, type UrlUpdateEvent } from 'nuqs/adapters/testing';
import type { ReactNode } from 'react';
import { SearchProvider } from '@/components/search/SearchState';
import { inKeyOrder } from '@/lib/url/links';

export const pass = (milliseconds: number) =>
  act(() => jest.advanceTimersByTimeAsync(milliseconds));

/** Time stands still from here on, until `pass` moves it. */
export async function renderInSearch(children: ReactNode, query = '') {
  jest.useFakeTimers();
  const updates: UrlUpdateEvent[] = [];
  const at = (searchParams: string) => (
    <NuqsTestingAdapter
      hasMemory
      // As Next's adapter has it.
      autoResetQueueOnUpdate={false}
      searchParams={searchParams}
      processUrlSearchParams={inKeyOrder}
      onUrlUpdate={(update) => updates.push(update)}
    >
      <SearchProvider>{children}</SearchProvider>
    </NuqsTestingAdapter>
  );
  const { rerender } = render(at(query));
  await pass(0);
  return {
    user: userEvent.setup({ delay: null }),
    updates,
    /** Every query string that has been written so far. */
    async written() {
      await pass(0);
      return updates.map(({ queryString }) => queryString);
    },
    navigate: (to: string) => rerender(at(to)),
  };
}
