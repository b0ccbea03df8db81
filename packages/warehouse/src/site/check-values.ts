// The checks of single values in a site that a program has built.
import { InputError } from "@atsg/core";
import type { Rounds } from "@atsg/core/shift";
import { MAX_PAYOFF } from "@atsg/core/solver";

export function checkDistinct(place: string, names: readonly string[]): void {
  const seen = new Set<string>();
  const repeated = names.find((name) => seen.size === seen.add(name).size);
  if (repeated !== undefined) throw new InputError(`${place}: ${JSON.stringify(repeated)} is listed twice`);
}

export function checkWithin(
  place: string,
  value: number | undefined,
  low: number,
  high: number,
  what: string,
): void {
  if (typeof value === "number" && value >= low && value <= high) return;
  throw new InputError(`${place} is ${value}, but must be ${what} from ${low} to ${high}`);
}

export function checkAmount(place: string, amount: number): void {
  checkWithin(place, amount, 0, MAX_PAYOFF, "an amount");
}

export function checkChance(place: string, chance: number): void {
  checkWithin(place, chance, 0, 1, "a chance");
}

export function checkHours(place: string, hours: Rounds): void {
  if (
    Array.isArray(hours) &&
    hours.length === 2 &&
    hours.every(Number.isInteger) &&
    hours[0] >= 1 &&
    hours[0] <= hours[1]
  )
    return;
  throw new InputError(
    `${place} are ${JSON.stringify(hours)}, but must be a first and a last round, counted from 1`,
  );
}
