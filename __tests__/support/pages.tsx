// Calls an async page as Next would, and renders what it returns. Import pages after this file,
// with `await import`, so that they get its request headers.
import { jest } from '@jest/globals';
import { act, cleanup, render } from '@testing-library/react';
import type { ReactNode } from 'react';
import type { PageProps } from '@/app/request';
import { Router } from './Router';

jest.unstable_mockModule('next/headers', () => ({ headers: async () => new Headers() }));
jest.unstable_mockModule('next/server', () => ({ after() {} }));

export function propsOf<Params>(query = '', params = {} as Params): PageProps<Params> {
  const keys = new URLSearchParams(query);
  const raw = Object.fromEntries([...keys.keys()].map((key) => [key, keys.getAll(key)]));
  return { params: Promise.resolve(params), searchParams: Promise.resolve(raw) };
}

export async function show<Params>(
  page: (props: PageProps<Params>) => Promise<ReactNode>,
  query = '',
  params?: Params,
) {
  const content = await page(propsOf(query, params));
  cleanup();
  await act(async () => {
    render(<Router query={query}>{content}</Router>);
  });
}

/** The values of one of the page's marks, in order. */
export const marks = (name: string, within: ParentNode = document) =>
  [...within.querySelectorAll(`[data-${name}]`)].map((each) => each.getAttribute(`data-${name}`));
