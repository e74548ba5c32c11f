// A Scryfall on loopback, and cards of our own invention in its form.
import { gzipSync } from 'node:zlib';
import { listen } from './justtcg/loopback';

type Fields = Record<string, unknown>;

/** `product` is its TCGplayer id. The colours and the mana value follow from the cost. */
export function scryfallCard(
  product: number | null,
  name: string,
  cost: string,
  type: string,
  more: Fields = {},
): Fields {
  const colors = [...new Set(cost.match(/[WUBRG]/g))];
  const cmc = (cost.match(/[^{}]+/g) ?? []).reduce((sum, symbol) => sum + (Number(symbol) || 1), 0);
  return {
    ...{
      id: `00000000-0000-4000-8000-${String(product ?? name.length).padStart(12, '0')}`,
      tcgplayer_id: product,
    },
    ...{
      name,
      layout: 'normal',
      mana_cost: cost,
      cmc,
      type_line: type,
      colors,
      color_identity: colors,
    },
    ...{
      set: 'fen',
      collector_number: String(product ?? 0),
      legalities: { modern: 'legal', legacy: 'legal' },
    },
    ...more,
  };
}

export function scryfallCards(): Fields[] {
  const body = (power: string, toughness: string): Fields => ({ power, toughness });
  return [
    scryfallCard(1, 'Marsh Scout', '{1}{R}', 'Creature — Elf Scout', {
      ...body('2', '1'),
      ...{ oracle_text: 'Haste\nWhen this creature enters, draw a card.', keywords: ['Haste'] },
      ...{ artist: 'Zoë Reed', flavor_text: 'The fen remembers.', promo: true, frame: '2015' },
    }),
    scryfallCard(2, 'Orla, Fen Warden', '{2}{W}{U}', 'Legendary Creature — Demigod', {
      ...body('1+*', '5'),
      oracle_text: 'Orla can’t be countered.\nCycling {2} ({2}, Discard this card: Draw a card.)',
      legalities: { modern: 'banned', vintage: 'restricted' },
    }),
    scryfallCard(3, 'Bog Idol', '{3}', 'Artifact Creature — God', {
      ...{
        ...body('3', '3'),
        oracle_text: '{T}: Add {G} or {C}.',
        produced_mana: ['C', 'G'],
        color_identity: ['G'],
      },
    }),
    scryfallCard(4, 'Reed Cutter // Night Heron', '{G}', 'Creature — Human // Creature — Bird', {
      ...{ layout: 'transform', colors: undefined, color_identity: ['B', 'G'] },
      card_faces: [
        {
          name: 'Reed Cutter',
          mana_cost: '{G}',
          type_line: 'Creature — Human',
          colors: ['G'],
          ...body('1', '1'),
        },
        {
          name: 'Night Heron',
          mana_cost: '',
          type_line: 'Creature — Bird',
          colors: ['B'],
          oracle_text: 'Flying',
          ...body('3', '2'),
        },
      ],
    }),
    scryfallCard(5, 'Peat Fire', '{R/P}', 'Instant', {
      oracle_text: 'Peat Fire deals 100% of 2 damage.',
      set: 'pfen',
      collector_number: '5s',
    }),
    scryfallCard(null, 'Mire', '', 'Land', { layout: 'art_series' }),
  ];
}

export interface ScryfallStandIn {
  url: string;
  /** The bulk file as it is sent. */
  file: Buffer;
  updatedAt: string;
  paths: string[];
  close(): Promise<void>;
}

export const bulkFileOf = (lines: readonly (Fields | string)[]): Buffer =>
  gzipSync(
    lines.map((line) => (typeof line === 'string' ? line : JSON.stringify(line))).join('\n'),
    { level: 1 },
  );

export async function startScryfall(file = bulkFileOf(scryfallCards())): Promise<ScryfallStandIn> {
  const state = { file, updatedAt: '2026-07-31T21:00:00+00:00', paths: [] as string[] };
  const server = await listen(({ url = '', headers }, response) => {
    state.paths.push(url);
    if (!headers['user-agent']?.startsWith('Cardsift') || !headers.accept)
      return void response.writeHead(400).end();
    const entry = {
      type: 'default_cards',
      updated_at: state.updatedAt,
      jsonl_download_uri: `${server.url}/cards.gz`,
    };
    response.end(url.endsWith('/bulk-data') ? JSON.stringify({ data: [entry] }) : state.file);
  });
  return Object.assign(state, server);
}
