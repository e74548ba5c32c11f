import type { ReactNode } from 'react';

interface Props {
  title: string;
  level?: 'h1' | 'h2';
  children: ReactNode;
}

export function EmptyState({ title, level: Heading = 'h2', children }: Props): ReactNode {
  return (
    <div className="empty-state">
      <Heading className="text-title text-ink">{title}</Heading>
      {children}
    </div>
  );
}
