// The thief's own tree in a shift.
import type { ShiftTables, ThiefMove } from "@atsg/core/shift";
import type { Infoset } from "@atsg/core/solver";

/** Where the thief is after a round, and how far he is with a theft. */
export interface ThiefState {
  readonly spot: number;
  /** The index of the target at which he has struck. */
  readonly target?: number;
  /** The rounds of the theft that are still to come. */
  readonly left: number;
}

/** One thing that he can do in a round. */
export interface ThiefStep {
  readonly move: ThiefMove;
  readonly state: ThiefState;
  readonly strikes: boolean;
  /** Whether the theft counts if he ends this round uncaught. */
  readonly succeeds: boolean;
}

export class ThiefRules {
  readonly start: ThiefState;
  private readonly targetAt: ReadonlyMap<number, number>;
  private readonly states = new Map<string, ThiefState>();
  private readonly knownSteps = new Map<ThiefState, ThiefStep[][]>();

  constructor(readonly tables: ShiftTables) {
    this.start = this.state(tables.guardMoves.length);
    this.targetAt = new Map(tables.targets.map(({ room }, target) => [room, target]));
  }

  /** What he can do in a round. The first step stays, unless he is on a walk. Equal states are the same object. */
  steps(state: ThiefState, round: number): readonly ThiefStep[] {
    if (!this.knownSteps.has(state)) this.knownSteps.set(state, []);
    return (this.knownSteps.get(state)![round] ??= this.stepsFrom(state, round));
  }

  private stepsFrom({ spot, target, left }: ThiefState, round: number): ThiefStep[] {
    const { thiefMoves, targets, rounds, exits } = this.tables;
    const step = (move: ThiefMove, target?: number, left = 0, strikes = false): ThiefStep => ({
      move,
      state: this.state(move.to, target, left),
      strikes,
      succeeds: target !== undefined && left === 0 && (exits?.includes(move.to) ?? true),
    });
    const moves = thiefMoves[spot];
    if (left > 0) return [step(moves[0], target, left - 1)];
    const strikes = (target === undefined ? moves : []).flatMap((move) => {
      const index = this.targetAt.get(move.to);
      if (index === undefined) return [];
      const { takes, between } = targets[index];
      const isOpen = between[0] <= round && round <= between[1] && round + takes - 1 <= rounds;
      return isOpen ? step(move, index, takes - 1, true) : [];
    });
    return [...moves.map((move) => step(move, target)), ...strikes];
  }

  private state(spot: number, target?: number, left = 0): ThiefState {
    const key = [spot, target, left].join();
    if (!this.states.has(key)) this.states.set(key, { spot, target, left });
    return this.states.get(key)!;
  }
}

/** His route so far, which is all that he knows. */
export class ThiefInfoset implements Infoset {
  readonly steps: readonly ThiefStep[];
  readonly actions: readonly string[];
  private readonly children: ThiefInfoset[][] = [];

  constructor(
    private readonly rules: ThiefRules,
    private readonly labels: readonly string[],
    state = rules.start,
    /** The round that he is about to play. */
    private readonly round = 1,
    readonly name = labels[state.spot],
  ) {
    this.steps = rules.steps(state, round);
    this.actions = this.steps.map(({ move, strikes }) => labels[move.to] + (strikes ? " (strike)" : ""));
  }

  after(action: number): readonly ThiefInfoset[] {
    const { rules, labels, round, name } = this;
    const { state, succeeds } = this.steps[action];
    if (succeeds || round === rules.tables.rounds) return [];
    return (this.children[action] ??= [
      new ThiefInfoset(rules, labels, state, round + 1, `${name} > ${this.actions[action]}`),
    ]);
  }
}
