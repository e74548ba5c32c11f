// A line's keys hash its content, not its position, so a choice survives edits. Links hold them.
import { createHash } from 'node:crypto';
import type { Entry } from '@/types/list-file';

function hashOf(said: readonly unknown[]): string {
  return createHash('sha256').update(said.join('\n')).digest('hex').slice(0, 10);
}

/** The same for lines that are written alike. */
export function sharedKeyOf({
  text,
  keyText = text,
  description: { ids, variant },
}: Entry): string {
  return hashOf([
    keyText.toLowerCase(),
    [variant?.edition, variant?.finish].filter(Boolean).join(' '),
    ...(ids ? [ids.tcgplayer, ids.scryfall, ids.unlabelled] : []),
  ]);
}

/** Returns what gives each line of one list a key of its own. Lines that say the same are numbered. */
export function ownKeys(): (entry: Entry, sharedKey: string) => string {
  const counts = new Map<string, number>();
  return ({ game, description: { rarity, variant } }, sharedKey) => {
    const said = [sharedKey, game, rarity, variant?.condition, variant?.language].join('\n');
    const count = (counts.get(said) ?? 0) + 1;
    counts.set(said, count);
    return hashOf([said, count]);
  };
}
