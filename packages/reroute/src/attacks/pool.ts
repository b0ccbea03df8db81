// The attacks that a plan is trained against.
import { FIELD, type Found, strikeIn } from "./list.js";

/** Two chances of success that differ by no more than this are the same sum, rounded differently. */
export const SURVIVAL_ROUNDING = 1e-13;

/** Each attack once. Two attacks on one strike with the same hash are taken to be the same. */
export function withoutRepeats(rounds: number, attacks: readonly Found[]): Found[] {
  const seen = new Set<number>();
  return attacks.filter((attack) => {
    const key = strikeIn(rounds, attack) * 2 ** 32 + (attack.words[FIELD.hash] >>> 0);
    return seen.size < seen.add(key).size;
  });
}

/** By strike, the attack that is likeliest to succeed, and of equals the shortest. */
export function safestByStrike(rounds: number, attacks: readonly Found[]): Map<number, Found> {
  const safest = new Map<number, Found>();
  for (const attack of attacks) {
    const strike = strikeIn(rounds, attack);
    const rival = safest.get(strike);
    if (!rival || isSafer(attack, rival)) safest.set(strike, attack);
  }
  return safest;
}

/** By target, likewise. */
export function safestByTarget(targets: number, attacks: readonly Found[]): (Found | undefined)[] {
  const safest = new Array<Found | undefined>(targets).fill(undefined);
  for (const attack of attacks) {
    const rival = safest[attack.words[FIELD.target]];
    if (!rival || isSafer(attack, rival)) safest[attack.words[FIELD.target]] = attack;
  }
  return safest;
}

/** For each target, the safest attacks of the `count` strikes that are likeliest to succeed. */
export function safestFew(rounds: number, attacks: readonly Found[], count: number): Found[] {
  const taken: number[] = [];
  return [...safestByStrike(rounds, attacks).values()]
    .sort((one, other) => other.survival - one.survival)
    .filter(({ words }) => (taken[words[FIELD.target]] = (taken[words[FIELD.target]] ?? 0) + 1) <= count);
}

function isSafer(attack: Found, rival: Found): boolean {
  const gain = attack.survival - rival.survival;
  return Math.abs(gain) > SURVIVAL_ROUNDING ? gain > 0 : attack.words.length < rival.words.length;
}

/**
 * The safest attack on every strike, however weak, and `older` times as many of the costliest others.
 * Without the weak ones the guards would leave a target as soon as it was safe, and swing between targets for ever.
 */
export function pruned(
  rounds: number,
  attacks: readonly Found[],
  costOf: (attack: Found) => number,
  older: number,
): Found[] {
  const distinct = withoutRepeats(rounds, attacks);
  const safest = new Set(safestByStrike(rounds, distinct).values());
  const others = distinct.filter((attack) => !safest.has(attack));
  const costs = Float64Array.from(others, costOf);
  const room = Math.round(older * safest.size);
  const least = room < others.length ? costs.slice().sort()[others.length - room] : -Infinity;
  return [...safest, ...others.filter((_, index) => costs[index] >= least).slice(-room || Infinity)];
}
