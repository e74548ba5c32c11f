import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { z } from 'zod';
import { dayOf, isoDay } from '@/lib/format/days';
import { clientServed, failureOf, valueOf } from './servers';

// JustTCG's data may not be republished, so the recordings stay outside the repository, and the
// expected prices are read from them.
const FOLDER = new URL('../../../../../shared/data/justtcg/', import.meta.url);
const recording = (name: string) => JSON.parse(readFileSync(new URL(name, FOLDER), 'utf8'));

const recordedCards = z.array(
  z.object({
    tcgplayerId: z.string(),
    name: z.string(),
    variants: z.array(z.object({ printing: z.string(), price: z.number(), lastUpdated: z.int() })),
  }),
);

(existsSync(FOLDER) ? describe : describe.skip)('recorded replies', () => {
  test('the games and the allowance are read', async () => {
    const reply = await (await clientServed(recording('2026-03-games.json'))).games();
    expect(valueOf(reply).map(({ id }) => id)).toEqual(['pokemon', 'magic-the-gathering']);
    expect(reply.usage).toMatchObject({ minuteLimit: 10, dayLimit: 100, monthUsed: 0 });
  });

  test('the sets are read with their release dates', async () => {
    const body = recording('2026-03-sets-q-base-set.json');
    const { sets, hasMore } = valueOf(await (await clientServed(body)).sets('pokemon'));
    expect(sets.map((set) => [set.justtcgId, set.name, isoDay(set.released ?? 0)])).toEqual(
      body.data.map((set: Record<string, string>) => [
        set.id,
        set.name,
        set.release_date?.slice(0, 10),
      ]),
    );
    expect(hasMore).toBe(false);
  });

  test.each([
    [
      '2026-03-cards-batch.json',
      [
        { game: 'pokemon', number: null },
        { game: 'yugioh', variants: [{ condition: 'lp' }, {}] },
      ],
    ],
    [
      '2026-05-cards-riftbound-EDITED.json',
      [{ game: 'riftbound-league-of-legends-trading-card-game', set: { name: 'Origins' } }],
    ],
    [
      '2025-09-cards-lorcana-OLD-SHAPE.json',
      [{ game: 'disney-lorcana', set: { name: 'Fabled' } }, { game: 'disney-lorcana' }],
    ],
  ])('every card and price of %s is read', async (name, expected) => {
    const { raw_cards, data = raw_cards, ...rest } = recording(name);
    const client = await clientServed({ ...rest, data });
    const { cards } = valueOf(await client.search({ text: 'a' }, []));
    expect(cards).toMatchObject(expected);
    expect(
      cards.map(({ id, name, variants }) => [
        id,
        name,
        variants.map(({ printing, prices }) => [printing, prices.at(-1)]),
      ]),
    ).toEqual(
      recordedCards
        .parse(data)
        .map(({ tcgplayerId, name, variants }) => [
          tcgplayerId,
          name,
          variants.map(({ printing, price, lastUpdated }) => [
            printing,
            [dayOf(lastUpdated * 1000), Number(price.toFixed(2).replace('.', ''))],
          ]),
        ]),
    );
  });

  test('a missing key is named as a fault of the key', async () => {
    const client = await clientServed(recording('2026-05-error-missing-key.json'), 401);
    expect(failureOf(await client.games()).cause).toBe('key');
  });
});
