// `cardsift start` reads a compiled copy of this one file, so it may import only packages.
import { execFileSync } from 'node:child_process';
import type { NextConfig } from 'next';
import { PHASE_DEVELOPMENT_SERVER, PHASE_PRODUCTION_BUILD } from 'next/constants.js';

const POLICY = [
  "default-src 'self'",
  // Next's pages carry their data in inline scripts, and its development build uses eval.
  `script-src 'self' 'unsafe-inline'${process.env.NODE_ENV === 'development' ? " 'unsafe-eval'" : ''}`,
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' https://tcgplayer-cdn.tcgplayer.com",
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
    {
      source: '/:page(collection|shared)/:path*',
      headers: [
        { key: 'Cache-Control', value: 'private, no-store' },
        { key: 'X-Robots-Tag', value: 'noindex' },
      ],
    },
  ],
  // Else Next takes any folder above that has a lockfile for the project's root.
  outputFileTracingRoot: process.cwd(),
  // Else the middleware sees 127.0.0.1 as localhost, and its redirects lead there.
  skipMiddlewareUrlNormalize: true,
  experimental: {
    // Above the 10 MB that a list may have, so that the middleware can refuse a larger one itself.
    middlewareClientMaxBodySize: '11mb',
    // Preloading would read the demo's cards into every server's memory, demo or not.
    preloadEntriesOnStart: false,
  },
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
    'piscina',
    '@flesh-and-blood/cards',
    '@flesh-and-blood/types',
    'pokemon-tcg-pocket-database',
  ],
};

export default function nextConfig(phase: string): NextConfig {
  const isDev = phase === PHASE_DEVELOPMENT_SERVER;
  if (isDev || phase === PHASE_PRODUCTION_BUILD) {
    execFileSync(process.execPath, ['scripts/bundle.mjs'], { stdio: 'inherit' });
  }
  // `next dev` would otherwise overwrite the production build.
  return isDev ? { ...config, distDir: '.next/dev' } : config;
}
