import { AppRouterContext } from 'next/dist/shared/lib/app-router-context.shared-runtime';
import { SearchParamsContext } from 'next/dist/shared/lib/hooks-client-context.shared-runtime';
import type { ReactNode } from 'react';

const stay = () => {};
const router = {
  back: stay,
  forward: stay,
  push: stay,
  replace: stay,
  refresh: stay,
  prefetch: stay,
};

/** Next's router, at one address that it never leaves. */
export function Router({ query = '', children }: { query?: string; children: ReactNode }) {
  return (
    <AppRouterContext value={router}>
      <SearchParamsContext value={new URLSearchParams(query)}>{children}</SearchParamsContext>
    </AppRouterContext>
  );
}
