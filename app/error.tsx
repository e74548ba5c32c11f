'use client';

import type { ReactNode } from 'react';
import { Failure } from '@/components/site/Failure';

export default function ErrorPage(): ReactNode {
  return (
    <main className="page">
      <Failure />
    </main>
  );
}
