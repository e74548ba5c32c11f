// How often matching finds the card that an export's own id columns name, with those hidden.
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { priceList } from '@/lib/lists/price';
import { readList } from '@/lib/lists/read';
import { isProblem } from '@/lib/lists/problem';
import type { Site } from '@/lib/site/site';
import type { Entry, PricedLine } from '@/types/list';
import { say } from './figures';
import type { Bench } from './setup';

interface Accuracy {
  lines: number;
  /** Lines with an id that the catalogue holds. */
  judged: number;
  right: number;
  /** Wrong or not found, and the line says that something is in doubt about the card. */
  flagged: number;
  silentlyWrong: number;
  /** Of all lines, with an id or without. */
  notFound: number;
  misses: string[];
}

/** The cards that a line's ids name. A Scryfall id may stand for more than one product. */
async function answersFor({ catalogue }: Site, { ids = {} }: Entry): Promise<string[]> {
  const found = [
    ...(await catalogue.findCandidates({ by: 'id', values: ids.tcgplayer ? [ids.tcgplayer] : [] })),
    ...(await catalogue.findCandidates({
      by: 'scryfall',
      values: ids.scryfall ? [ids.scryfall] : [],
    })),
  ];
  return found.map(({ id }) => id);
}

function describeMiss({ line, text, card, notes }: PricedLine, answers: string[]): string {
  const got = card ? `${card.id} (${card.name})` : 'nothing';
  return `line ${line}, ${text}: ${got} instead of ${answers.join(' or ')}. ${notes.join(' ')}`.trim();
}

async function measureFile(site: Site, path: string): Promise<Accuracy> {
  const list = readList(await readFile(path));
  if (isProblem(list)) throw new Error(`${path}: ${list.message}`);
  const entries = list.entries.map((entry) => ({ ...entry, ids: undefined }));
  const { lines, matches, totals } = await priceList(site.catalogue, { ...list, entries });
  const counts = { judged: 0, right: 0, flagged: 0, silentlyWrong: 0 };
  const misses: string[] = [];
  for (const [at, entry] of list.entries.entries()) {
    const [line, answers] = [lines[at], await answersFor(site, entry)];
    if (!line || answers.length === 0) continue;
    counts.judged++;
    // A note on the condition or language does not warn of a wrong card, so it does not count.
    const isFlagged = !line.card || (matches[at]?.notes.length ?? 0) > 0;
    const verdict = answers.includes(line.card?.id ?? '')
      ? 'right'
      : isFlagged
        ? 'flagged'
        : 'silentlyWrong';
    counts[verdict]++;
    if (verdict !== 'right') misses.push(describeMiss(line, answers));
  }
  const notFound = totals.lines['not-found'];
  return { lines: lines.length, ...counts, notFound, misses };
}

/** One row for each `.csv` and `.txt` file in the folder of lists or below it. */
export async function benchMatching({ catalogue, lists: folder }: Bench): Promise<void> {
  if (!folder) return say('Skipped', 'name a folder of exports with --lists');
  const site = { catalogue, live: null, isDemo: false };
  const names = await readdir(folder, { recursive: true });
  const all = { right: 0, judged: 0 };
  for (const name of names.filter((each) => /\.(csv|txt)$/i.test(each)).sort()) {
    const { lines, notFound, judged, right, flagged, silentlyWrong, misses } = await measureFile(
      site,
      join(folder, name),
    );
    say(
      name,
      `${lines} lines, ${notFound} not found. Of ${judged} with a known id: ${right} right, ${flagged} wrong with a warning, ${silentlyWrong} silently wrong`,
    );
    for (const miss of misses) say('', miss);
    all.right += right;
    all.judged += judged;
  }
  say('In all', `${all.right} right of ${all.judged}`);
}
