// How often the lines of real files find the right card, judged without the matcher.
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { openCatalogue, type Catalogue } from '@/lib/catalogue';
import { groupBy } from '@/lib/format/group-by';
import { openList, NO_CHOICES, priceList } from '@/lib/lists/price';
import { isProblem } from '@/lib/lists/problem';
import { baseName, keyOf } from '@/lib/query/fold';
import { numberKey, numberKeys } from '@/lib/query/numbers';
import type { Candidate } from '@/types/identify';
import type { PricedLine } from '@/types/list';
import type { Entry } from '@/types/list-file';
import { say } from './figures';
import type { Bench } from './setup';

/** A disputed line is "matched" with another card than the judge's. Someone must read those. */
const VERDICTS = ['right', 'noted', 'not found', 'disputed'] as const;

interface Judged {
  game: string;
  isHeld: boolean;
  verdict: (typeof VERDICTS)[number];
  description: string;
}

/** A seller's file has the ids of variants, so an id counts only if the name begins alike. */
async function answersByIds(
  catalogue: Catalogue,
  { description: { ids = {} }, text }: Entry,
): Promise<Candidate[]> {
  const find = (by: 'id' | 'scryfall', id?: string): Promise<Candidate[]> =>
    catalogue.findCandidates({ by, values: id ? [id] : [] });
  const found = [...(await find('id', ids.tcgplayer)), ...(await find('scryfall', ids.scryfall))];
  return found.filter(({ key }) => ids.cardmarket || key.startsWith(keyOf(text).slice(0, 4)));
}

function filterIfAny<T>(items: T[], test: (item: T) => boolean): T[] {
  return items.some(test) ? items.filter(test) : items;
}

/** A deck's usual forms: `Name (SET) 12`, `Name SET 12`, `OP01-016 Name`, `Name (OP01-016)`, or a name alone. */
const TYPED_FORMS = [
  /^(?<name>.+) \(?(?<set>\w{2,5})\)? (?<number>\d\S*)(?: \*\w\*| PH)?$/,
  /^(?<number>\w+-\w*\d+) ?(?<name>.*)$/,
  /^(?<name>.+) [([]?#?(?<number>\w+-\w*\d+|(?<=#)\w+)[)\]]?$/,
  /^(?<name>.+)$/,
];

function readingsOf({
  description,
}: Entry): { name: string; sets: readonly string[]; number: string | null }[] {
  const { text, sets = [], number } = description;
  if (number) return [{ name: text, sets, number }];
  return TYPED_FORMS.flatMap((form) => {
    const groups = form.exec(text)?.groups;
    return groups
      ? {
          name: groups.name ?? '',
          sets: groups.set ? [groups.set] : sets,
          number: groups.number ?? null,
        }
      : [];
  });
}

/** The cards that have the line's name and its number, and of those the ones with its set and its pitch. */
async function answersByWords(
  catalogue: Catalogue,
  entry: Entry,
  game: string,
): Promise<Candidate[]> {
  const inGame = async (by: 'name' | 'number' | 'set', ...values: string[]): Promise<Candidate[]> =>
    (await catalogue.findCandidates({ by, values })).filter((card) => card.game === game);
  const { sets: allSets } = await catalogue.overview();
  for (const { name, sets, number } of readingsOf(entry)) {
    const [front = ''] = baseName(name).split(' // ');
    const named = name ? await inGame('name', keyOf(front), keyOf(baseName(name))) : [];
    const slugs = allSets.filter(({ code }) => code && sets.includes(code)).map(({ slug }) => slug);
    const byNumber = name
      ? []
      : [...(await inGame('number', numberKey(number ?? ''))), ...(await inGame('set', ...slugs))];
    if (named.length + byNumber.length === 0) continue;
    const isInSet = ({ set }: Candidate): boolean =>
      sets.some((label) => [set.name, set.code ?? ''].map(keyOf).includes(keyOf(label)));
    const [own] = (number ?? '').split(/\/(?=\D)/);
    const hasNumber = (card: Candidate): boolean =>
      !own || (card.number ? numberKeys(card.number).includes(numberKey(own)) : isInSet(card));
    const hasPitch = (card: Candidate): boolean =>
      /\((red|yellow|blue)\)/i.test(name) && keyOf(name).startsWith(card.key);
    const cards = [isInSet, hasPitch].reduce(
      filterIfAny,
      [...named, ...byNumber].filter(hasNumber),
    );
    const isNamedSet = sets.length === 0 || number !== null || cards.some(isInSet);
    if (cards.length > 0 && isNamedSet) return cards;
  }
  return [];
}

function verdictOn({ card, status }: PricedLine, answers: readonly Candidate[]): Judged['verdict'] {
  if (!card) return 'not found';
  if (answers.some(({ id }) => id === card.id)) return 'right';
  return status === 'matched' ? 'disputed' : 'noted';
}

async function judgeFile(catalogue: Catalogue, path: string): Promise<Judged[]> {
  const list = await openList(catalogue, await readFile(path), NO_CHOICES);
  if (isProblem(list)) return [];
  // Ids are hidden from the matcher wherever the line has a name and a number as well.
  const entries = list.entries.map((entry) => {
    const { text, number } = entry.description;
    return text && number
      ? { ...entry, description: { ...entry.description, ids: undefined } }
      : entry;
  });
  const { lines, game } = await priceList(catalogue, { ...list, entries });
  const judged: Judged[] = [];
  for (const [at, entry] of list.entries.entries()) {
    const line = lines[at];
    if (!line || !game || line.quantity === 0) continue;
    const byIds = await answersByIds(catalogue, entry);
    const answers = byIds.length > 0 ? byIds : await answersByWords(catalogue, entry, game.id);
    const got = line.card
      ? `${line.card.name}, ${line.card.set.name} ${line.card.number}`
      : 'nothing';
    const meant = answers
      .slice(0, 2)
      .map(({ name, set, number }) => `${name}, ${set.name} ${number}`);
    const description = `${line.text}: ${got}, for ${meant.join(' or ') || 'no card'}`;
    judged.push({
      game: game.name,
      isHeld: answers.length > 0,
      verdict: verdictOn(line, answers),
      description,
    });
  }
  return judged;
}

/** Every file in the folders of lists or below them, on the benchmark's catalogue or on another. */
export async function benchMatching(bench: Bench): Promise<void> {
  if (!bench.lists) return say('Skipped', 'name folders of exports with --lists');
  const catalogue = bench.listsOn
    ? await openCatalogue(join(bench.listsOn, 'catalogue.sqlite'))
    : bench.catalogue;
  const judged: Judged[] = [];
  for (const folder of bench.lists) {
    const names = (await readdir(folder, { recursive: true })).filter((name) =>
      /\.\w+$/.test(name),
    );
    for (const name of names.sort())
      judged.push(...(await judgeFile(catalogue, join(folder, name))));
  }
  for (const [title, lines] of groupBy(
    judged,
    ({ game, isHeld }) => `${game}, ${isHeld ? 'held' : 'not held'}`,
  )) {
    const count = (verdict: string): number =>
      lines.filter((line) => line.verdict === verdict).length;
    say(title, VERDICTS.map((verdict) => `${count(verdict)} ${verdict}`).join(', '));
  }
  for (const { isHeld, verdict, description } of judged) {
    if (isHeld ? verdict !== 'right' : verdict === 'disputed') say(verdict, description);
  }
  if (bench.listsOn) await catalogue.close();
}
