import type { ReactNode } from 'react';
import { EmptyState } from './EmptyState';

export function Failure(): ReactNode {
  return (
    <EmptyState title="Something went wrong" level="h1">
      <p role="alert">
        The catalogue cannot be read just now. The fault is ours, and your link is fine.
      </p>
      <a href="" className="button">
        Try again
      </a>
    </EmptyState>
  );
}
