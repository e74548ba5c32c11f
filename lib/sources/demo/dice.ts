/** Each roll is a number from 0 up to 1. */
export type Dice = () => number;

function scramble(value: number): number {
  const mixed = Math.imul(value ^ (value >>> 16), 0x45d9f3b);
  return Math.imul(mixed ^ (mixed >>> 16), 0x45d9f3b) >>> 0;
}

/** The same seed gives the same rolls on every machine. */
export function diceFor(seed: string): Dice {
  let state = 1;
  for (let at = 0; at < seed.length; at++) state = scramble(state + seed.charCodeAt(at));
  return () => {
    state = (state + 0x9e3779b9) >>> 0;
    return scramble(state) / 2 ** 32;
  };
}

/** A bell curve around 0, with a deviation of 1 and nothing beyond 3. */
export function bell(roll: Dice): number {
  return (roll() + roll() + roll() - 1.5) * 2;
}
