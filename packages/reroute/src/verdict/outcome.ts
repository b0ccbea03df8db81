// Plays one attack against every night of a plan, in plain doubles and straight from the tables.
import {
  type Attack,
  captureChance,
  type Night,
  type PlannedNight,
  type ShiftTables,
  type Threat,
  threatOf,
} from "@atsg/core/shift";

/** What an attack yields. */
export interface Played extends Attack {
  readonly theft: number;
  readonly capture: number;
  readonly leaderValue: number;
  readonly followerValue: number;
  /** What he would expect at α = 1, where each guard's latest move seems random. In between, it is linear in α. */
  readonly anchoredValue: number;
}

/** Without `anchors`, the anchored value is not worked out, and is given as the true one. */
export function play(
  tables: ShiftTables,
  plan: readonly PlannedNight[],
  attack: Attack,
  anchors: boolean,
): Played {
  const rounds = threatsAlong(tables, attack);
  const prize = succeeds(tables, attack) ? tables.targets[attack.strike!.target].payoffs : undefined;
  let [survived, capture, anchoredValue] = [0, 0, 0];
  for (const night of plan) {
    let free = night.probability;
    for (const [round, threats] of rounds) {
      if (anchors) {
        const feared = randomCaptureChance(tables, threats, night, round);
        const hoped = round === attack.route.length ? (prize?.follower ?? 0) : 0;
        anchoredValue += free * (feared * tables.capture.follower + (1 - feared) * hoped);
      }
      const caught = free * captureChance(threats, night, round);
      capture += caught;
      free -= caught;
      if (free === 0) break;
    }
    survived += free;
  }
  // The nights' probabilities may sum to a hair over 1.
  const theft = prize ? Math.min(1, survived) : 0;
  capture = Math.min(1, capture);
  // Adding 0 turns −0 into 0.
  const valueFor = (side: "leader" | "follower"): number =>
    theft * (prize?.[side] ?? 0) + capture * tables.capture[side] + 0;
  const followerValue = valueFor("follower");
  return {
    ...attack,
    theft,
    capture,
    leaderValue: valueFor("leader"),
    followerValue,
    anchoredValue: anchors ? anchoredValue : followerValue,
  };
}

/** The chance that an attack is never caught in one night. */
export function survivalIn(night: Night, rounds: readonly ThreatsIn[]): number {
  return rounds.reduce(
    (free, [round, threats]) => free && free * (1 - captureChance(threats, night, round)),
    1,
  );
}

/** What the thief faces in one round. */
export type ThreatsIn = readonly [round: number, threats: readonly Threat[]];

/** The rounds in which an attack can be caught, and in any case its last. */
export function threatsAlong({ thiefMoves }: ShiftTables, { route }: Attack): ThreatsIn[] {
  return route
    .map((spot, index): ThreatsIn => {
      const moves = thiefMoves[route[index - 1] ?? thiefMoves.length - 1];
      return [index + 1, moves.find(({ to }) => to === spot)!.threats];
    })
    .filter(([round, threats]) => threats.length > 0 || round === route.length);
}

function succeeds({ exits }: ShiftTables, { strike, route }: Attack): boolean {
  return strike !== undefined && (exits?.includes(route[route.length - 1]) ?? true);
}

/** The mean of the highest chance, if each guard makes one of the floor's moves at random, and is on duty. */
function randomCaptureChance(
  tables: ShiftTables,
  threats: readonly Threat[],
  night: Night,
  round: number,
): number {
  const options = night.routes
    .map((route) => route[round - 1])
    .filter((from) => threats.some(({ to }) => tables.guardMoves[from].includes(to)))
    .map((from) => tables.guardMoves[from].map((to) => threatOf(threats, from, to)));
  const atMost = (level: number): number =>
    options.reduce(
      (all, chances) => (all * chances.filter((chance) => chance <= level).length) / chances.length,
      1,
    );
  const levels = [...new Set([0, ...options.flat()])].sort((one, other) => one - other);
  // The mean of a number from 0 to 1 is the integral of the chance that it is exceeded.
  return levels
    .slice(1)
    .reduce((mean, level, index) => mean + (level - levels[index]) * (1 - atMost(levels[index])), 0);
}
