import type { Catalogue } from '@/lib/catalogue';
import type { CardDescription, Clue, Identification } from '@/types/identify';
import { clueOf, cluesOfType } from './words';

/** Each takes a few queries, so a long list has only its first lines read as initials. */
const MOST_SHORT_NAMES = 300;
const NAMES_PER_SHORT_NAME = 4;

/** For one search or one list. */
export class ShortNames {
  private left = MOST_SHORT_NAMES;

  constructor(private readonly catalogue: Catalogue) {}

  /** The ways to spell out its nicknames, or else a word that is initials or the end of a name: `bewd`, `goyf`. */
  async synonymsFor(
    { game }: CardDescription,
    { wording, fits }: Identification,
  ): Promise<Clue[][]> {
    const { clues, words } = wording;
    const nicknames = cluesOfType(clues, 'synonym');
    if (nicknames.length > 0) return [nicknames];
    const unread = words.filter(
      (word) => word.from === 'text' && !clues.some((clue) => clue.words.includes(word)),
    );
    // With no other word to be the name, `dmg` is Dark Magician Girl and not damaged.
    const [word] = unread.length > 0 ? unread : (cluesOfType(clues, 'condition')[0]?.words ?? []);
    if (!word || fits.length > 0 || unread.length > 2 || this.left-- <= 0) return [];
    if (unread.length > 0 && (await this.catalogue.checkWords(word.key)).matches) return [];
    const games = game ? [game] : cluesOfType(clues, 'game').flatMap(({ values }) => values);
    const names = await this.catalogue.namesShortenedTo(word.key, games);
    return names
      .slice(0, NAMES_PER_SHORT_NAME)
      .map((by) => [clueOf([word], { type: 'synonym', by })]);
  }
}
