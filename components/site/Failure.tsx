import type { ReactNode } from 'react';
import { EmptyState } from './EmptyState';

const UNREADABLE =
  'The catalogue cannot be read just now. The fault is ours, and your link is fine.';

export function Failure({ message = UNREADABLE }: { message?: string }): ReactNode {
  return (
    <EmptyState title="Something went wrong" level="h1">
      <p role="alert">{message}</p>
      <a href="" className="button">
        Try again
      </a>
    </EmptyState>
  );
}
