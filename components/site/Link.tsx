import NextLink from 'next/link';
import type { ComponentProps, ReactNode } from 'react';

/** Every page here is dynamic, so a prefetch would only cost a request for each link on screen. */
export function Link(props: ComponentProps<typeof NextLink>): ReactNode {
  return <NextLink prefetch={false} {...props} />;
}
