// Lines as people type them and deck builders export them.
import { YEAR_FORM } from '@/lib/games/numbers';
import type { CardDescription } from '@/types/identify';
import type { Entry, ReadList } from '@/types/list-file';
import { exclusionUnder, isComment, isHeading } from './headings';
import { cleanText, type Line } from './lines';
import { countsOnce, quantityWarning, readQuantity } from './quantity';

const YEAR = new RegExp(`^${YEAR_FORM}$`);
const COUNT = String.raw`(?<count>-?\d{1,3}(?:[.,]\d+)?|\d+)`;

/** `4x Bolt`, `4xOP01-016`, `x4 Bolt`, `4 Bolt`, `4,Bolt`, `Bolt x4`, `Bolt (x4)`, `Bolt,4`, `(3) Snatch` */
const COUNTED = [
  String.raw`${COUNT}\s?[x×*][\s,;]+(?<card>.+)`,
  // Not `4 Xatu`, though `4xXatu` is one.
  String.raw`${COUNT}[x×](?<card>.+)`,
  String.raw`[x×]${COUNT}[\s,;]+(?<card>.+)`,
  String.raw`[(\[](?<count>\d{1,2})[)\]]\s(?<card>.+)`,
  String.raw`${COUNT}(?:\s[-–]\s|[\s,;:]+)(?<card>.+)`,
  String.raw`(?<card>.*?[^\s,;])[\s,;]+\(?(?:[x×]|×\s)${COUNT}\)?`,
  String.raw`(?<card>.*?[^\s,;])[\s,;]+\(?(?:x\s${COUNT}|(?<times>\d+)[x×])\)?`,
  String.raw`(?<card>[^,;]+(?:, [^,;]+)*)[,;:]\s?(?<count>\d{1,3})`,
].map((source) => new RegExp(`^${source}$`, 'iu'));

/** The line without bullets, tags, remarks and what a spreadsheet puts around its cells. */
function bare(text: string): string {
  return (
    cleanText(text.trim().replace(/\s*\t\s*/g, ';'))
      .replace(/(?<=^|[,;])"((?:[^"]|"")*)"(?=[,;]|$)/g, (_, cell: string) =>
        cell.replaceAll('""', '"'),
      )
      .replace(/^[\s,;]+|[\s,;]+$/g, '')
      .replace(/^(?:SB:\s*|[-*•]\s+)/i, '')
      // Forge marks a foil by a plus, and Deckstats by a tag.
      .replace(/\+(\|.*)$|\s#\s?!foil\b.*$/i, '$1 *F*')
      .replace(/\s(?:\^[^^]*\^|\*CMDR\*|#(?![a-z]{1,4}-?\d)(?:\s(?!\d)|[^\d\s]).*$)/gi, '')
      .trim()
  );
}

/** Archidekt puts a card's categories last: `1x Sol Ring (c21) 263 [Ramp]`. Shops put its set there. */
const LAST_BRACKET = /(?<=\).*|^\d+x .*)\s\[(?![A-Z\d]{2,5}\]|Version|[A-Z]{3}-\d)[^\]]*\]$/;
const HAS_CATEGORY =
  /\((?=\d*[a-zA-Z])(?:\w{2,6}\) [\w★-]*\d\S*|[a-z\d]{3,5}\))(?: \*\w\*)? \[|\[.*\{/;

/** XMage writes `[KTK:248] Name`, Deckstats `[2XM#310] Name`, and Forge `Name|KTK|1`, whose 1 is no number. */
const WITH_SET = [
  /^\[(?<set>\w+)[:#](?<number>[^\]\s]+)\]\s*(?<name>.+)$/,
  /^(?<name>[^|]*\S)\|(?<set>\w+)(?:\|\[(?<number>[^\]]+)\]|\|\d+)?(?<foil> \*F\*)?$/,
];

function describe(text: string): CardDescription {
  const groups = WITH_SET.map((form) => form.exec(text)?.groups).find(Boolean);
  const { name, set, number, foil = '' } = groups ?? {};
  return name && set ? { text: name + foil, sets: [set], number } : { text };
}

function splitCount(text: string): { card: string; count: string } {
  const groups = COUNTED.find((pattern) => pattern.test(text))?.exec(text)?.groups ?? {};
  const { card = text, times = '1', count = times } = groups;
  return { card, count };
}

/** `place` is where the line stands among the list's cards, from 1. */
function entryOf(line: number, written: string, place: number): Entry {
  const uncategorized = written.endsWith(']') ? written.replace(LAST_BRACKET, '') : written;
  const text = uncategorized === written || HAS_CATEGORY.test(written) ? uncategorized : written;
  const { card, count } = splitCount(text);
  const keyText = text === uncategorized ? card : splitCount(uncategorized).card;
  const once = (card: string, warning?: string): Entry => ({
    line,
    text,
    keyText,
    quantity: 1,
    description: describe(card),
    warnings: warning ? [warning] : [],
  });

  // A numbered list counts its lines. Out of turn, `4.` could be a count as well.
  const [, ordinal, listed] = /^(\d{1,5})[.)]\s+(.+)$/.exec(text) ?? [];
  if (listed) {
    const own = splitCount(listed);
    const isInDoubt = own.card === listed && ![1, place].includes(Number(ordinal));
    const entry = once(
      own.card,
      isInDoubt ? countsOnce(`${ordinal}`, 'the line’s number') : undefined,
    );
    return { ...entry, quantity: readQuantity(own.count) ?? 1 };
  }
  const isBare = text === `${count} ${card}`;
  if (isBare && YEAR.test(count)) return once(text, countsOnce(count, 'a year'));
  // `025 Pikachu` begins with its number.
  if (isBare && /^0\d\d$/.test(count)) return once(text);

  const quantity = readQuantity(count);
  // `99 Puppies` is one card, and `2 X Calibur` two copies of "X Calibur".
  const description = describe(/^\d+ X /.test(text) ? `X ${card}` : card);
  return {
    line,
    text: card,
    keyText,
    quantity: quantity ?? 1,
    description: isBare && count !== '1' ? { ...description, count } : description,
    warnings: quantity === null ? [quantityWarning(count)] : [],
  };
}

/** `Hero: Cindra` names a card, where `Hero: 1` is a heading. */
const LABELLED_CARD =
  /^(?:hero|commander|companion|leader|legend|champion|weapon|equipment|base)s?\s*:\s*(?=.*\p{L})(?!\d+ cards?$)(.+)/iu;

/** A comma between two cards, and not within `Talishar, the Lost Prince` or `Raydn, Duskbane`. */
const BETWEEN_GEAR =
  /(?<!\b(?:Cosmo|Hammerhead|Hummingbird|Jinglewood|Jubeel|Raydn|Scorpio|Stalagmite|Voltaire|Volzar)),(?! ?(?:the |Resplendent|Angel.?s Glow|Celestial Fury))/;

/** FaBDB lists all weapons, and all equipment, after one label. */
function cardsAfterLabel(text: string): string[] | undefined {
  const [, cards] = LABELLED_CARD.exec(text) ?? [];
  if (!cards || !/^(?:weapon|equipment)/i.test(text)) return cards ? [cards] : undefined;
  return cards.split(BETWEEN_GEAR).flatMap((card) => card.trim() || []);
}

/** Archidekt's categories follow the card: `[Maybeboard{noDeck},Draw]`. The first one decides. */
function exclusionByCategory(raw: string): string | undefined {
  const [, category = ''] = /\s\[([^\],]*)[^\]]*\](?:\s\^.*)?\s*$/.exec(cleanText(raw)) ?? [];
  const outside = category.includes('{noDeck}') && !/^sideboard/i.test(category);
  return (
    exclusionUnder(category.replace(/\{.*/, '')) ??
    (outside ? 'Its category is no part of the deck.' : undefined)
  );
}

export function readTyped(lines: readonly Line[]): ReadList {
  const list: ReadList = { entries: [], skipped: [] };
  let exclusion: string | undefined;
  let isMetadata = false;
  for (const { number: line, text: raw } of lines) {
    const text = bare(raw);
    const labelled = cardsAfterLabel(text);
    // Forge's files begin with a section of settings.
    if (/^\[.*\]$/.test(text)) isMetadata = /^\[metadata\]$/i.test(text);
    // MTG Arena puts `Name My Deck` under `About`.
    const isDeckName = /^name /i.test(text) && /^about$/i.test(list.skipped.at(-1)?.text ?? '');
    const isRule = /^[-=*_~.\s]*$/.test(text) && !/^_{5}$/.test(text);
    const isSection = !labelled && (isHeading(text) || exclusionUnder(text));
    if (isMetadata || isDeckName || isRule || isSection) {
      list.skipped.push({ line, text: cleanText(raw) });
      // `// Lands` within a maybeboard does not end it, and `// Sideboard` does.
      const endsSection = /main|side|deck|commander/i.test(text) || !(isRule || isComment(text));
      exclusion = exclusionUnder(text) ?? (endsSection ? undefined : exclusion);
    } else {
      const excluded = exclusion ?? exclusionByCategory(raw);
      for (const card of labelled ?? [text])
        list.entries.push(
          Object.assign(
            entryOf(line, card, list.entries.length + 1),
            excluded && { exclusion: excluded },
          ),
        );
    }
  }
  return list;
}
