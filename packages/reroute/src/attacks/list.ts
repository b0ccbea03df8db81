// Many attacks in one array, which the kernel reads as it is and a thread can be sent quickly.
import type { Attack, ShiftTables } from "@atsg/core/shift";
import type { Graph } from "../graph.js";
import { AttackRecord } from "../kernel-bindings.js";

const { OFFSETS, BYTES } = AttackRecord;

/** The indexes of an attack's fields among its 4-byte words. The thief's moves follow them. */
export const FIELD = {
  target: OFFSETS.target / 4,
  strike: OFFSETS.strike / 4,
  first: OFFSETS.first / 4,
  last: OFFSETS.last / 4,
  hash: OFFSETS.hash / 4,
  moves: BYTES / 4,
} as const;

export interface AttackList {
  readonly words: Int32Array;
  /** By attack, where it begins in `words`; and last, where they all end. */
  readonly starts: Int32Array;
  /** By attack, its chance of success against the plan that it was last played against. */
  readonly survivals: Float64Array;
}

/** One attack's words, with its chance of success. */
export interface Found {
  readonly words: Int32Array;
  readonly survival: number;
}

export function listOf(attacks: readonly Found[]): AttackList {
  const starts = new Int32Array(attacks.length + 1);
  attacks.forEach(({ words }, index) => (starts[index + 1] = starts[index] + words.length));
  const words = new Int32Array(starts[attacks.length]);
  attacks.forEach((attack, index) => words.set(attack.words, starts[index]));
  return { words, starts, survivals: Float64Array.from(attacks, ({ survival }) => survival) };
}

export function foundIn({ words, starts, survivals }: AttackList): Found[] {
  return Array.from(survivals, (survival, index) => ({
    words: words.subarray(starts[index], starts[index + 1]),
    survival,
  }));
}

/** A _strike_ is a target and the round in which its theft begins, as one number. */
export function strikeOf(rounds: number, target: number, round: number): number {
  return target * rounds + round - 1;
}

export function strikeIn(rounds: number, { words }: Found): number {
  return strikeOf(rounds, words[FIELD.target], words[FIELD.strike]);
}

/** Every strike that the targets' hours and the length of the shift allow. */
export function strikesOf({ targets, rounds }: ShiftTables): number[] {
  const strikes = [];
  for (const [target, { between, takes }] of targets.entries())
    for (let round = Math.max(1, between[0]); round <= Math.min(between[1], rounds - takes + 1); round++)
      strikes.push(strikeOf(rounds, target, round));
  return strikes;
}

export function attackOf(graph: Graph, { words }: Found): Attack {
  const waiting = new Array<number>(words[FIELD.first] - 1).fill(graph.spots);
  return {
    route: [...waiting, ...Array.from(words.subarray(FIELD.moves), (move) => graph.thief.to[move])],
    strike: { target: words[FIELD.target], round: words[FIELD.strike] },
  };
}
