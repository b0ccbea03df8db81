// The defender's own tree in a shift.
import { type ShiftTables, threatOf, type ThiefMove } from "@atsg/core/shift";
import type { Infoset } from "@atsg/core/solver";
import type { TeamState } from "../duties/team-graph.js";

/** The name of the infoset at which the plan chooses where the guards start, even if there is only one way. */
export const START = "(start)";

/** The chance that a team who go from one state to the next catch a thief who makes this move. */
export function chanceOfCapture(from: TeamState, to: TeamState, { threats }: ThiefMove): number {
  return to.guards.reduce(
    (highest, { spot, resting }, guard) =>
      resting > 0 ? highest : Math.max(highest, threatOf(threats, from.guards[guard].spot, spot)),
    0,
  );
}

/** The same if each guard is on duty, and makes one of the floor's moves at random. */
export function chanceAtRandom(
  { guardMoves }: ShiftTables,
  { guards }: TeamState,
  { threats }: ThiefMove,
): number {
  const chances = guards.map(({ spot }) => guardMoves[spot].map((to) => threatOf(threats, spot, to)));
  // The mean of the highest chance is the sum, over the steps between the chances, of how likely it is to be above each.
  const levels = [...new Set([0, ...chances.flat()])].sort((one, other) => one - other);
  return levels.slice(1).reduce((mean, level, step) => {
    const allBelow = chances.reduce(
      (product, own) => (product * own.filter((chance) => chance < level).length) / own.length,
      1,
    );
    return mean + (level - levels[step]) * (1 - allBelow);
  }, 0);
}

/** The guards' routes and breaks so far. Her actions are the joint moves after which every duty can still be kept. */
export class ShiftTeamInfoset implements Infoset {
  private knownActions?: readonly string[];

  constructor(
    private readonly labelsOf: (choices: readonly TeamState[]) => readonly string[],
    /** By action, the state that it leads to. */
    readonly choices: readonly TeamState[],
    readonly name = START,
    /** The state that the team is in, and the infoset at which she chose it. */
    readonly state?: TeamState,
    readonly previous?: ShiftTeamInfoset,
  ) {}

  get actions(): readonly string[] {
    return (this.knownActions ??= this.labelsOf(this.choices));
  }

  after(action: number): readonly ShiftTeamInfoset[] {
    const state = this.choices[action];
    if (state.next.length === 0) return [];
    const name = this.state ? `${this.name} > ${this.actions[action]}` : this.actions[action];
    return [new ShiftTeamInfoset(this.labelsOf, state.next, name, state, this)];
  }
}

/** The root of her tree. An action names each guard's spot, and the length of a break that he begins there. */
export function teamRoot(starts: readonly TeamState[], labels: readonly string[]): ShiftTeamInfoset {
  const known = new Map<readonly TeamState[], readonly string[]>();
  const labelOf = ({ guards }: TeamState): string =>
    guards
      .map(({ spot, resting, begins }) => labels[spot] + (begins === undefined ? "" : ` (break ${resting})`))
      .join(" + ");
  return new ShiftTeamInfoset((choices) => {
    if (!known.has(choices)) known.set(choices, choices.map(labelOf));
    return known.get(choices)!;
  }, starts);
}
