import type { NextConfig } from 'next';
import { PICTURE_ORIGIN } from './lib/url/tcgplayer';

const POLICY = [
  "default-src 'self'",
  // Next's pages carry their data in inline scripts, and its development build uses eval.
  `script-src 'self' 'unsafe-inline'${process.env.NODE_ENV === 'development' ? " 'unsafe-eval'" : ''}`,
  "style-src 'self' 'unsafe-inline'",
  `img-src 'self' ${PICTURE_ORIGIN}`,
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
  "frame-ancestors 'none'",
];

const SECURITY_HEADERS = {
  'Content-Security-Policy': POLICY.join('; '),
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Permissions-Policy': 'camera=(), geolocation=(), microphone=(), payment=()',
  // The source of the pictures is not told what a visitor searched for.
  'Referrer-Policy': 'strict-origin-when-cross-origin',
  // Browsers heed it only over HTTPS.
  'Strict-Transport-Security': 'max-age=31536000',
  'X-Content-Type-Options': 'nosniff',
  'X-Frame-Options': 'DENY',
};

const config: NextConfig = {
  poweredByHeader: false,
  headers: async () => [
    {
      source: '/:path*',
      headers: Object.entries(SECURITY_HEADERS).map(([key, value]) => ({ key, value })),
    },
  ],
  outputFileTracingRoot: process.cwd(),
  // Every link preview must find the metadata in <head>, not only those that Next knows by name.
  htmlLimitedBots: /.*/,
  // Pictures come straight from their source, so the image optimiser stays off.
  images: { unoptimized: true },
  // `npm run lint` and `npm run typecheck` do these, and the first start is quicker without.
  eslint: { ignoreDuringBuilds: true },
  typescript: { ignoreBuildErrors: true },
  serverExternalPackages: [
    'better-sqlite3',
    'pino',
    '@flesh-and-blood/cards',
    '@flesh-and-blood/types',
    'pokemon-tcg-pocket-database',
  ],
};

export default config;
