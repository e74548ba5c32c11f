// Compares one card with a description. Each word is taken once, by the first step that has a use for it.
import { POKEMON } from '@/lib/games/pokemon';
import { NAME_SUFFIX, SMALL_WORD } from '@/lib/games/words';
import { hasDigit } from '@/lib/query/numbers';
import type {
  Candidate,
  Clue,
  Contradiction,
  Fit,
  NameMatch,
  WantedVariant,
  Word,
  Wording,
} from '@/types/identify';
import { compareNumber } from './numbers';
import { comesAs } from './offers';
import { MISFITS, type Penalty } from './penalties';
import { isQualifierOf, pitchOf } from './qualifiers';
import { wordsOfSet } from './sets';
import { withVariant } from './variants';
import { namesSetOfGame, verdictOn } from './verdicts';
import { cluesOfType, isInText } from './words';

export class Comparison {
  private readonly open: Set<Word>;
  private readonly fit: Fit;
  private readonly isOpen = (word: Word): boolean => this.open.has(word);

  constructor(
    card: Candidate,
    private readonly wording: Wording,
    name: NameMatch,
    variant: WantedVariant,
  ) {
    this.open = new Set(wording.words);
    // prettier-ignore
    this.fit = {
      card, name, variant, explains: [], contradicts: [], leftOver: [], clues: [],
      number: 'none', set: 'none', qualifiers: 'none', misfit: name.penalty, unasked: 0, extras: 0, isOdd: false,
    };
  }

  run(): Fit {
    const { fit, wording } = this;
    for (const word of fit.name.misspelt)
      this.contradict({ type: 'spelling', words: [word] }, 'misspeltWord');
    this.explain(fit.name.words);
    // A column's finish has no words, and tells sibling products apart all the same.
    if (!comesAs(fit.card, { ...fit.variant, condition: null, language: null }))
      this.charge('otherVariant');
    for (const clue of wording.clues) if (clue.type === 'set') this.takeSet(clue);
    for (const clue of wording.clues) if (clue.type !== 'set') this.takeIfTrue(clue);
    if (this.open.size > 0) {
      this.takeQualifiers();
      this.takeWordsOfSet();
      this.takeOtherCard();
      for (const clue of wording.clues) this.takeRest(clue);
      this.takeLeftOvers();
    }
    const sizeless = cluesOfType(fit.clues, 'number').find(
      (clue) => compareNumber(clue, fit.card).penalty === 'numberWithoutSize',
    );
    if (sizeless && fit.set === 'none') this.contradict(sizeless, 'numberWithoutSize');
    return fit;
  }

  private charge(penalty?: Penalty): void {
    if (penalty) this.fit.misfit = Math.round(100 * (this.fit.misfit + MISFITS[penalty])) / 100;
  }

  private explain(words: readonly Word[]): Word[] {
    const fresh = words.filter((word) => this.open.delete(word));
    this.fit.explains.push(...fresh);
    return fresh;
  }

  private hold(clue: Clue, penalty?: Penalty): void {
    this.explain(clue.words);
    this.fit.clues.push(clue);
    this.charge(penalty);
  }

  private contradict(contradiction: Contradiction, penalty?: Penalty): void {
    for (const word of contradiction.words) this.open.delete(word);
    this.fit.contradicts.push(contradiction);
    this.charge(penalty);
  }

  /** A set's name may share a word with the card's, as in `Muk EX Legend Maker`. */
  private takeSet(clue: Clue): void {
    const [is, penalty] = verdictOn(clue, this.fit);
    // `EX` is the code of Expedition, and far more often a part of a name.
    const isSuffix = clue.isWeak && clue.words.every(({ key }) => NAME_SUFFIX.test(key));
    if (is !== 'true' || isSuffix || !clue.words.some(this.isOpen)) return;
    // In `Charizard Base Set 2`, Base Set is not what is meant.
    const isLonger = ({ words, start, end }: Clue): boolean =>
      words.length > clue.words.length &&
      start <= clue.start &&
      end >= clue.end &&
      words.every(this.isOpen);
    if (cluesOfType(this.wording.clues, 'set').some(isLonger)) return;
    this.hold(clue, penalty);
    this.fit.set = 'named';
  }

  private takeIfTrue(clue: Clue): void {
    const { fit } = this;
    // `Reverse Holo Rare` is a finish and a rarity, and a promo's `24/P1` a set and a number.
    const mayShare =
      clue.type === 'rarity'
        ? clue.words.some(this.isOpen)
        : clue.type === 'number' && !clue.isWeak && fit.set === 'named';
    if (!mayShare && !clue.words.every(this.isOpen)) return;
    const [is, penalty] = verdictOn(clue, fit);
    // A finish that the card lacks is still the one to price, unless it is a word of its name.
    if ('variant' in clue && clue.variant) {
      fit.variant = withVariant(fit.variant, clue.variant);
      const isOwn = clue.words.every((word) => isQualifierOf(fit.card, word));
      return is === 'true' || isOwn ? this.hold(clue) : this.contradict(clue, penalty);
    }
    if (is !== 'true' && !(is === 'silent' && clue.type !== 'filler' && !clue.isWeak)) return;
    this.hold(clue, penalty);
    if (clue.type === 'treatment' && clue.words.length > 0) fit.qualifiers = 'some';
    if (clue.type !== 'number') return;
    const match = compareNumber(clue, fit.card, fit.set === 'named').is;
    fit.number =
      match === 'code' || match === 'full' ? match : fit.number === 'none' ? 'plain' : fit.number;
    fit.variant = withVariant(fit.variant, { language: clue.language });
  }

  /** What its name has in brackets. */
  private takeQualifiers(): void {
    const { fit } = this;
    for (const word of this.explain(
      [...this.open].filter((each) => isInText(each) && isQualifierOf(fit.card, each)),
    )) {
      fit.qualifiers = 'some';
      // `secret rare` is not all of (Quarter Century Secret Rare).
      if (cluesOfType(this.wording.clues, 'rarity').some(({ words }) => words[0] === word))
        this.charge('similarRarity');
      // `Lightning Bolt M10` is the card of that set sooner than the reprint "Lightning Bolt (M10)".
      if (fit.set === 'none' && this.namesOtherSet([word])) this.charge('withinSetName');
    }
  }

  /** Some words of its set's name in any order, its series, or the parent of a gallery. */
  private takeWordsOfSet(): void {
    const { fit, wording } = this;
    const { name, slug } = fit.card.set;
    const own = wordsOfSet(name);
    const isOwn = (word: Word): boolean => {
      const isNumber = wording.clues.some(
        (clue) => clue.type === 'number' && !clue.isWeak && clue.words[0] === word,
      );
      const said = this.isOpen(word) && isInText(word) && !isNumber ? wordsOfSet(word.text) : [];
      return said.length > 0 && said.every((each) => own.includes(each));
    };
    const shared = cluesOfType(wording.clues, 'set').filter(({ values }) => values.includes(slug));
    const words = [
      ...shared.flatMap((clue) => clue.words).filter(this.isOpen),
      ...wording.words.filter(isOwn),
    ];
    if (fit.set === 'named') return void this.explain(words);
    if (
      words.every(
        ({ key, from }) =>
          from !== 'cell' && (key.length < 3 || SMALL_WORD.test(key) || NAME_SUFFIX.test(key)),
      )
    )
      return;
    this.explain(words);
    const isOwnName = shared.some(({ isShared }) => !isShared);
    this.charge(this.namesOtherSet(words) && !isOwnName ? 'withinSetName' : 'looseSet');
    const said = fit.explains.flatMap(({ text }) => wordsOfSet(text));
    fit.set = own.length > 1 && own.every((word) => said.includes(word)) ? 'named' : 'loose';
  }

  private namesOtherSet(words: readonly Word[]): boolean {
    return cluesOfType(this.wording.clues, 'set').some(
      (clue) =>
        namesSetOfGame(clue, this.fit.card) && words.every((word) => clue.words.includes(word)),
    );
  }

  /** A word after the name that makes it the name of another card: `ex`, or Flesh and Blood's `(blue)`. */
  private takeOtherCard(): void {
    const [{ words }, { card, name }] = [this.wording, this.fit];
    const next = words.find((_, at) => at > 0 && words[at - 1] === name.words.at(-1));
    if (!next || !this.isOpen(next)) return;
    const pitch = pitchOf(card, next.key);
    // A card with a single pitch is often unmarked.
    if (pitch === 'unmarked') this.explain([next]);
    else if (pitch === 'other' || (card.game === POKEMON.id && NAME_SUFFIX.test(next.key)))
      this.contradict({ type: 'name', words: [next] }, 'otherCard');
  }

  /** A clue that is not plainly true of the card, and of which some word is still open. */
  private takeRest(clue: Clue): void {
    const { fit } = this;
    const open = clue.words.filter((word) => this.isOpen(word) && word.from !== 'count');
    if (open.length === 0) return;
    const [is, penalty] = verdictOn(clue, fit);
    if (is === 'silent') {
      for (const word of open) this.open.delete(word);
      if (open.length === clue.words.length) fit.clues.push(clue);
    } else if (is === 'allowed') {
      this.hold(clue, penalty);
      if (clue.type === 'treatment') fit.qualifiers = 'likely';
      if (clue.type === 'number') fit.set = 'named';
    } else if (is === 'false' && !(clue.isWeak && open.every(({ key }) => SMALL_WORD.test(key)))) {
      this.contradict(clue, penalty);
      if (clue.type === 'set') fit.set = 'none';
    }
  }

  private takeLeftOvers(): void {
    const { fit } = this;
    for (const word of this.open) {
      const isRepeated = fit.explains.some(({ key }) => key === word.key);
      // Beside a number, `R` is a rarity. Beside a name alone, the `D/D` of D/D Berfomet makes another.
      const isLetter = fit.number === 'none' && fit.set === 'none' && /^[^awx]$/.test(word.key);
      if (word.from === 'count') this.charge('countLeftOver');
      else if (!isRepeated && (isLetter || !SMALL_WORD.test(word.key))) {
        fit.leftOver.push(word);
        this.charge(hasDigit(word.key) ? 'leftOverDigits' : 'leftOverWord');
      }
    }
  }
}
