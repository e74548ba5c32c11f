import { createRequire } from 'node:module';

// `require` reads JSON alike under Node, Jest and both bundlers, which `import` does not, and
// leaves these 10 MB unread until a demo is built. Keep the names literal, for the bundlers.
const require = createRequire(import.meta.url);

export function fleshAndBloodPackage(): Record<'cards' | 'releases', unknown> {
  return {
    cards: require('@flesh-and-blood/cards').cards,
    releases: require('@flesh-and-blood/types').releases,
  };
}

export function pocketPackage(): Record<'cards' | 'details' | 'series' | 'rarities', unknown> {
  return {
    cards: require('pokemon-tcg-pocket-database/dist/cards.min.json'),
    details: require('pokemon-tcg-pocket-database/dist/cards.extra.json'),
    series: require('pokemon-tcg-pocket-database/dist/sets.json'),
    rarities: require('pokemon-tcg-pocket-database/dist/rarities.json'),
  };
}
