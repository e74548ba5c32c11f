import NextLink from 'next/link';
import type { ComponentProps, ReactNode } from 'react';

/** Next's link without prefetching: every page is dynamic, so a prefetch would bring nothing. */
export function Link(props: ComponentProps<typeof NextLink>): ReactNode {
  return <NextLink prefetch={false} {...props} />;
}
