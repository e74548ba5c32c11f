import type { Metadata, Viewport } from 'next';
import type { ReactNode } from 'react';
import { CollectionProvider } from '@/components/collection/CollectionState';
import { DeferHydration } from '@/components/site/DeferHydration';
import { settings } from '@/lib/settings';
import { SITE_DESCRIPTION } from './metadata';
import './styles/index.css';

// Every page reads the catalogue and the settings, and a build must read neither.
export const dynamic = 'force-dynamic';

export const metadata: Metadata = {
  title: { default: 'Cardsift', template: '%s · Cardsift' },
  description: SITE_DESCRIPTION,
  icons: '/icon.svg',
};

export const viewport: Viewport = {
  colorScheme: 'light dark',
  themeColor: [
    { media: '(prefers-color-scheme: light)', color: '#f7f6f3' },
    { media: '(prefers-color-scheme: dark)', color: '#111318' },
  ],
};

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body>
        <link
          rel="search"
          type="application/opensearchdescription+xml"
          title="Cardsift"
          href="/opensearch.xml"
        />
        <CollectionProvider isOn={settings().COLLECTIONS !== 'off'}>
          <DeferHydration>{children}</DeferHydration>
        </CollectionProvider>
      </body>
    </html>
  );
}
