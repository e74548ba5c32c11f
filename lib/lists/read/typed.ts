// Lines as people type them and deck builders export them.
import type { Entry, ReadList } from '@/types/list-file';
import { exclusionUnder, isComment, isHeading } from './headings';
import { cleanText, type Line } from './lines';
import { quantityWarning, readQuantity } from './quantity';
import { asName, toParse, parsesOf } from './readings';
import { ANY_VARIANT } from './variant-words';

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
      .replace(/\s(?:\^[^^]*\^|\*CMDR\*|#(?:\s(?!\d)|[^\d\s]).*$)/gi, '')
      // Archidekt's category, after the set and number.
      .replace(/(?<=\).*|^\d+x .*)\s\[(?![A-Z\d]{2,5}\]|Version|[A-Z]{3}-\d)[^\]]*\]$/, '')
      .trim()
  );
}

export function entryOf(line: number, text: string): Entry {
  const groups = COUNTED.map((pattern) => pattern.exec(text)?.groups).find(Boolean) ?? {};
  const { card = text, times = '1', count = times } = groups;
  const counted = readQuantity(count);
  const parses = parsesOf(card, ANY_VARIANT, counted ?? 1);
  // `99 Puppies` is one card.
  const whole = toParse(asName(text, true), ANY_VARIANT, 1);
  // `2 X Calibur` is two copies of "X Calibur".
  const [, copies, withX] = /^(\d+) (x .+)$/i.exec(text) ?? [];
  if (withX)
    parses.unshift(toParse(asName(withX, true), ANY_VARIANT, readQuantity(copies ?? '') ?? 1));
  const [first = whole, ...rest] = card === text ? parses : [whole, ...parses];
  return {
    line,
    text: card,
    parses: [first, ...rest],
    typed: { words: card, besides: toParse(asName(''), ANY_VARIANT, counted ?? 1) },
    warnings: counted === null ? [quantityWarning(count)] : [],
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
        list.entries.push(Object.assign(entryOf(line, card), excluded && { exclusion: excluded }));
    }
  }
  return list;
}
