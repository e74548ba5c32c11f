import type { NextConfig } from 'next';

const config: NextConfig = {
  poweredByHeader: false,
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
