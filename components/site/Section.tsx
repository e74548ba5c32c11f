import type { ReactNode } from 'react';
import { Link } from './Link';

interface Props {
  title: ReactNode;
  more?: { label: string; href: string } | false;
  children: ReactNode;
}

export function Section({ title, more, children }: Props): ReactNode {
  return (
    <section className="mt-9">
      <div className="mb-3 flex items-baseline justify-between gap-3">
        <h2 className="text-heading">{title}</h2>
        {more && (
          <Link href={more.href} className="link shrink-0 py-1 text-small">
            {more.label}
          </Link>
        )}
      </div>
      {children}
    </section>
  );
}
