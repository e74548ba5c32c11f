import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { mainTypesOf } from '@/lib/games/facts';
import { factsOf, fieldsOf } from '@/lib/sources/tcgcsv/facts';

// The recordings are other people's data, so they are not in the repository.
const FOLDER = resolve('../shared/data/services/tcgcsv/tcgplayer');
const withRecordings = existsSync(FOLDER) ? test : test.skip;

const productsOf = (category: number) =>
  readdirSync(`${FOLDER}/${category}`)
    .map((group) => `${FOLDER}/${category}/${group}/products.gz`)
    .filter((file) => existsSync(file))
    .flatMap((file) => JSON.parse(gunzipSync(readFileSync(file)).toString()).results);

const words = (text: string) => text.split(' ').sort();
const distinct = (values: string[]) => [...new Set(values)].sort();

withRecordings.each([
  ['yugioh', 2, 'Dark Divine Earth Fire Light Water Wind', 'link attack defense'],
  [
    'pokemon',
    3,
    'Colorless Darkness Dragon Fighting Fire Grass Lightning Metal Psychic Water',
    'hp retreat',
  ],
  ['flesh-and-blood-tcg', 62, 'Red Yellow Blue', 'cost pitch power defense life'],
  ['one-piece-card-game', 68, 'Red Green Blue Purple', 'cost power counter life'],
  ['sorcery-contested-realm', 77, 'Air Earth Fire Water', 'cost power defense life'],
  [
    'riftbound-league-of-legends-trading-card-game',
    89,
    'Body Calm Chaos Fury Mind Order',
    'cost power might',
  ],
])('the table of %s reads its recorded products', (game, category, colors, stats) => {
  const typed = productsOf(category).filter(
    (product) => !['', 'None'].includes(fieldsOf(product).get('cardtype') ?? ''),
  );
  const faces = typed.map((product) => factsOf(game, product).faces[0]);

  expect(faces.length).toBeGreaterThan(100);
  expect(distinct(faces.flatMap((face) => face.colors ?? []))).toEqual(words(colors));
  expect(distinct(faces.flatMap((face) => Object.keys(face.stats)))).toEqual(words(stats));
  expect(faces.filter(({ text }) => /<\/?[a-z]+>|&[a-z]+;/i.test(text ?? ''))).toEqual([]);
  const withMainType = faces.filter((face) => mainTypesOf(game, face).length > 0);
  expect(withMainType.length / faces.length).toBeGreaterThan(0.99);
});
