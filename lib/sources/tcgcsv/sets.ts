import { readIsoDay } from '@/lib/format/days';
import type { CardSet, Day } from '@/types/card';
import type { WireGroup } from './wire';

export interface TcgcsvSet {
  game: string;
  groupId: number;
  set: CardSet;
}

export function toSet(game: string, group: WireGroup): TcgcsvSet {
  const released = releaseDay(group.publishedOn ?? '');
  return {
    game,
    groupId: group.groupId,
    set: {
      name: group.name,
      code: group.abbreviation || null,
      released,
      tcgplayerId: String(group.groupId),
    },
  };
}

/**
 * A real release date is at midnight. A set that has none is stamped with the time of the build,
 * which would make it the newest set every day. Years such as 0001 and 1900 are placeholders.
 */
function releaseDay(publishedOn: string): Day | null {
  const [, date] = /^((?:199|2\d\d)\d-\d\d-\d\d)(?:T00:00:00(?:\.0+)?Z?)?$/.exec(publishedOn) ?? [];
  return date ? readIsoDay(date) : null;
}
