// In JavaScript, because Next reads it at every start, and an installed package has no TypeScript.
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

/** @type {import('next').NextConfig} */
const config = {
  poweredByHeader: false,
  headers: async () => [
    {
      source: '/:path*',
      headers: Object.entries(SECURITY_HEADERS).map(([key, value]) => ({ key, value })),
    },
  ],
  outputFileTracingRoot: import.meta.dirname,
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

/** @param {string} phase */
export default async function nextConfig(phase) {
  const isDev = phase === PHASE_DEVELOPMENT_SERVER;
  if (isDev || phase === PHASE_PRODUCTION_BUILD)
    await (await import('./scripts/bundle.mjs')).bundle();
  // `next dev` would otherwise overwrite the production build.
  return isDev ? { ...config, distDir: '.next/dev' } : config;
}
