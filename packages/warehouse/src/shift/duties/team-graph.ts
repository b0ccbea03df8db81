// Every night that keeps a roster's duties, as a graph of the team's states. Only a tiny site has few enough.
import type { ShiftGuard } from "@atsg/core/shift";
import { combinations } from "../../floor/team-plans.js";
import type { Roster } from "./duty.js";

/** Where one guard stands after a round, and how far he is with his breaks. */
export interface GuardState {
  readonly spot: number;
  /** A bit for each break that he has begun. */
  readonly taken: number;
  /** The rounds of a break that he has left, counting this one. He is on duty if it is 0. */
  readonly resting: number;
  /** The index of the break that he began in this round. */
  readonly begins?: number;
}

/** The team after some rounds, and the states that one more round can lead to without a duty being lost. */
export interface TeamState {
  readonly guards: readonly GuardState[];
  /** By check, the rounds since its last visit. */
  readonly ages: readonly number[];
  next: TeamState[];
}

/**
 * The states in which the team can start, or nothing if the graph has more than `budget` moves.
 * There is no start if the duties cannot be kept.
 */
export function teamStarts(roster: Roster, budget: number): TeamState[] | undefined {
  const { rounds, rooms, guards } = roster;
  const checks = roster.checks.filter(({ every }) => every <= rounds);
  const joint = (choices: readonly GuardState[][]): GuardState[][] | undefined =>
    (budget -= choices.reduce((product, { length }) => product * length, 1)) < 0
      ? undefined
      : combinations(choices);

  const anywhere = Array.from({ length: rooms }, (_, room) => room);
  const starts = joint(
    guards.map(({ start }) =>
      (start === undefined ? anywhere : [start]).map((spot) => ({ spot, taken: 0, resting: 0 })),
    ),
  );
  if (!starts) return undefined;
  const layers: TeamState[][] = [
    starts.map((team) => ({ guards: team, ages: checks.map(() => 0), next: [] })),
  ];
  for (let round = 1; round <= rounds; round++) {
    const reached = new Map<string, TeamState>();
    for (const state of layers[round - 1]) {
      const teams = joint(state.guards.map((guard, index) => movesOf(roster, guards[index], guard, round)));
      if (!teams) return undefined;
      for (const team of teams) {
        const ages = checks.map(({ room }, index) =>
          team.some(({ spot, resting }) => spot === room && resting === 0) ? 0 : state.ages[index] + 1,
        );
        if (ages.some((age, index) => age >= checks[index].every)) continue;
        const key = `${team.map(({ spot, taken, resting, begins }) => [spot, taken, resting, begins]).join()};${ages.join()}`;
        if (!reached.has(key)) reached.set(key, { guards: team, ages, next: [] });
        state.next.push(reached.get(key)!);
      }
    }
    layers.push([...reached.values()]);
  }
  // Going backwards, drop each move into a state from which the night cannot be finished.
  for (let round = rounds - 2; round >= 0; round--)
    for (const state of layers[round]) state.next = state.next.filter(({ next }) => next.length > 0);
  return layers[0].filter(({ next }) => next.length > 0);
}

/** What one guard can do in a round without missing a break's hours or, in the last round, his end. */
function movesOf(
  { rounds, rooms, guardMoves }: Roster,
  { end, breaks }: ShiftGuard,
  { spot, taken, resting }: GuardState,
  round: number,
): GuardState[] {
  const open = [...breaks.keys()].filter((index) => !(taken & (1 << index)));
  const latest = (index: number): number =>
    Math.min(breaks[index].between[1], rounds) - breaks[index].takes + 1;
  // Of two breaks that differ only in their hours, it is never worse to take the one that is due first.
  const due = open
    .filter((index) => breaks[index].between[0] <= round && round <= latest(index))
    .sort((a, b) => latest(a) - latest(b));
  const distinct = due.filter((index, place) =>
    due
      .slice(0, place)
      .every(
        (other) => breaks[other].room !== breaks[index].room || breaks[other].takes !== breaks[index].takes,
      ),
  );
  const moves: GuardState[] =
    resting > 1
      ? [{ spot, taken, resting: resting - 1 }]
      : guardMoves[spot].flatMap((to) => [
          { spot: to, taken, resting: 0 },
          ...distinct
            .filter((index) => breaks[index].room === to)
            .map((index) => ({
              spot: to,
              taken: taken | (1 << index),
              resting: breaks[index].takes,
              begins: index,
            })),
        ]);
  return moves.filter(
    (move) =>
      open.every((index) => index === move.begins || round < latest(index)) &&
      (round < rounds || (move.spot < rooms && move.spot === (end ?? move.spot))),
  );
}
