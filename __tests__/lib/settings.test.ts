import { DEFAULT_GAMES, SYNCABLE_GAMES } from '@/lib/games';
import { readSettings } from '@/lib/settings';

test('an empty value is the default', () => {
  expect(
    readSettings({
      PORT: '',
      JUSTTCG_API_KEY: ' ',
      CARD_IMAGES: 'OFF',
      SITE_URL: 'https://cards.example/',
    }),
  ).toMatchObject({
    PORT: 3000,
    HOST: '127.0.0.1',
    JUSTTCG_API_KEY: undefined,
    CARD_IMAGES: false,
    TRUST_PROXY: false,
    SITE_URL: 'https://cards.example',
  });
});

test('every bad setting is named, and no value is repeated', () => {
  const read = () =>
    readSettings({
      PORT: '99999',
      JUSTTCG_API_KEY: 'tcg_se cret',
      SITE_URL: 'cards',
      TRUST_PROXY: 'maybe',
    });
  expect(read).toThrow(
    /JUSTTCG_API_KEY must.*PORT must.*SITE_URL must.*TRUST_PROXY must be on or off/s,
  );
  expect(read).not.toThrow(/cret/);
});

test('GAMES takes ids, names and short names, or all, and names a game that it does not know', () => {
  const gamesOf = (GAMES) => readSettings({ GAMES }).GAMES;
  expect(gamesOf('MTG, sorcery,Pokémon Japan,')).toEqual([
    'magic-the-gathering',
    'sorcery-contested-realm',
    'pokemon-japan',
  ]);
  expect([gamesOf(''), gamesOf('all')]).toEqual([DEFAULT_GAMES, SYNCABLE_GAMES]);
  expect(() => gamesOf('mtg,chess')).toThrow(/^GAMES must be .*no game "chess"/);
});

test('SYNC_CONTACT is an email address or a web address that fits in a header', () => {
  const read = (SYNC_CONTACT) => () => readSettings({ SYNC_CONTACT });
  for (const good of ['me@cards.example', 'https://cards.example/about'])
    expect(read(good)).not.toThrow();
  for (const bad of [
    'me',
    'me@cards.example\r\nX: 1',
    'https://cards.example/(a)',
    'https://ü.example',
  ]) {
    expect(read(bad)).toThrow('SYNC_CONTACT must be an email address');
  }
});
