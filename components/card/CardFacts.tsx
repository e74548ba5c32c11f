import { Fragment, type ReactNode } from 'react';
import { Link } from '@/components/site/Link';
import { Section } from '@/components/site/Section';
import { factTable } from '@/lib/games/facts';
import { MAGIC } from '@/lib/games/magic';
import { MAGIC_COLORS } from '@/lib/games/magic-colors';
import { FACT_KEYWORDS } from '@/lib/query/facts/keywords';
import { searchHref } from '@/lib/url/links';
import { LIST_NAMES, STAT_NAMES, type CardFace, type Facts } from '@/types/facts';

/** A value as it is shown, and the search for the cards that share it. */
type Value = [label: string, q: string];
type Row = [name: string, values: Value[]];

function searchFor(fact: string, value: string, operator = ':'): string {
  const keyword = FACT_KEYWORDS.find((each) => each.fact === fact)?.names[0];
  const plain = value.toLowerCase().replaceAll('"', '');
  return `${keyword}${operator}${/[\s()]/.test(plain) ? `"${plain}"` : plain}`;
}

const valuesOf = (fact: string, values: readonly string[] = []): Value[] =>
  values.map((value) => [value, searchFor(fact, value)]);

function rowsOfFace(game: string, { type, colors, mana, stats = {} }: CardFace): Row[] {
  // Magic's types are single words. Other games have such as Winged Beast, and part them by commas.
  const types = type.split(game === MAGIC.id ? /[ —]+/ : / — |, /).filter(Boolean);
  return [
    ['Type', valuesOf('type', types)],
    [factTable(game).colorName ?? 'Colour', stats.pitch ? [] : valuesOf('color', colors)],
    ['Mana cost', mana ? [[mana, searchFor('mana', mana, '=')]] : []],
    ...Object.entries(STAT_NAMES).map(([stat, name]): Row => {
      const value = Object.entries(stats).find(([each]) => each === stat)?.[1];
      const number = /^-?[\d.]+$/.test(value ?? '') ? value : /[*x?]/i.exec(value ?? '')?.[0];
      const label = stat === 'cost' && game === MAGIC.id ? 'Mana value' : name;
      return [
        label,
        value ? [[value, searchFor(stat, number ?? String(parseFloat(value) || 0), '=')]] : [],
      ];
    }),
  ];
}

const SHOWN_LISTS = [
  'stage',
  'archetype',
  'keyword',
  'legal',
  'restricted',
  'banned',
  'passcode',
] as const;

function rowsOfCard({ lists = {}, artist }: Facts): Row[] {
  const { identity = [] } = lists;
  const letters = Object.keys(MAGIC_COLORS).filter((letter) =>
    identity.includes(MAGIC_COLORS[letter] ?? ''),
  );
  return [
    [
      LIST_NAMES.identity,
      identity.length > 0
        ? [[identity.join(', '), searchFor('identity', letters.join(''), '=')]]
        : [],
    ],
    ...SHOWN_LISTS.map((fact): Row => [LIST_NAMES[fact], valuesOf(fact, lists[fact])]),
    ['Artist', valuesOf('artist', artist ? [artist] : [])],
  ];
}

function Rows({ game, rows }: { game: string; rows: Row[] }): ReactNode {
  return (
    <dl className="facts">
      {rows
        .filter(([, values]) => values.length > 0)
        .map(([name, values]) => (
          <Fragment key={name}>
            <dt>{name}</dt>
            <dd>
              {values.map(([label, q]) => (
                <Link
                  key={label}
                  href={searchHref({ q, game: [game] })}
                  className="link"
                  rel="nofollow"
                >
                  {label}
                </Link>
              ))}
            </dd>
          </Fragment>
        ))}
    </dl>
  );
}

/** What a card is and says. Each fact leads to the other cards that have it. */
export function CardFacts({ game, facts }: { game: string; facts: Facts }): ReactNode {
  return (
    <Section title="About this card">
      <div className="grid gap-4">
        {facts.faces.map((face, at) => (
          <div key={at} className="grid gap-2">
            {face.name && <h3 className="font-semibold">{face.name}</h3>}
            {face.text && (
              <p className="max-w-prose wrap-anywhere whitespace-pre-line">{face.text}</p>
            )}
            <Rows
              game={game}
              rows={[
                ...rowsOfFace(game, face),
                ...(facts.faces.length === 1 ? rowsOfCard(facts) : []),
              ]}
            />
          </div>
        ))}
        {facts.faces.length > 1 && <Rows game={game} rows={rowsOfCard(facts)} />}
        {facts.flavor && (
          <p className="max-w-prose wrap-anywhere whitespace-pre-line text-muted italic">
            {facts.flavor}
          </p>
        )}
        {facts.source === 'tcgcsv' && game === MAGIC.id && (
          <p className="text-small text-muted">
            This is TCGplayer’s wording, which may be out of date.
          </p>
        )}
      </div>
    </Section>
  );
}
