// The defender's own tree. After a move she has one infoset for each sighting that is still possible.
import type { Infoset, Outcome, Plan } from "@atsg/core/solver";
import { STEP } from "../../field/orders.js";
import { teamName } from "../rules.js";
import type { AttackEdge, AttackState } from "./attack-graph.js";
import type { Post } from "./posts.js";

/** What her future depends on: the round, her post, and where he may be. Many infosets share one situation. */
export class Situation {
  private readonly later: (readonly Situation[] | undefined)[] = [];

  constructor(
    /** All situations so far, by key. */
    private readonly known: Map<string, Situation>,
    /** The rounds played. */
    readonly round: number,
    readonly post: Post,
    /** Her last sighting. */
    readonly seen: number,
    private readonly suspects: readonly AttackState[],
  ) {}

  /** The situations in which she may find herself after a move. */
  after(move: number): readonly Situation[] {
    return (this.later[move] ??= this.findAfter(move));
  }

  private findAfter(move: number): Situation[] {
    const { moves, ends } = this.post.round;
    const post = moves[move];
    const bySighting = new Map<number, Set<AttackState>>();
    for (const { step, next } of this.suspects.flatMap(({ edges }) => edges)) {
      if (!next || ends[step * moves.length + move]) continue;
      const seen = post.sightings[next.tracks];
      bySighting.set(seen, (bySighting.get(seen) ?? new Set<AttackState>()).add(next));
    }
    return [...bySighting]
      .sort(([one], [other]) => one - other)
      .map(([seen, states]) => {
        const suspects = [...states].sort((one, other) => one.index - other.index);
        const key = `${this.round} ${post.id} ${suspects.map(({ index }) => index).join()}`;
        if (!this.known.has(key))
          this.known.set(key, new Situation(this.known, this.round + 1, post, seen, suspects));
        return this.known.get(key)!;
      });
  }
}

/** One of her infosets, under the name that it has in the game's tree. */
export class PatrolInfoset implements Infoset {
  private knownName?: string;

  constructor(
    readonly situation: Situation,
    readonly previous?: PatrolInfoset,
    /** Her action at `previous`. */
    readonly move = 0,
  ) {}

  get name(): string {
    const { post, seen } = this.situation;
    return (this.knownName ??= (this.previous ? this.previous.name + STEP : "") + teamName(post.team, seen));
  }

  get actions(): readonly string[] {
    return this.situation.post.round.actions;
  }

  after(action: number): readonly PatrolInfoset[] {
    return this.situation.after(action).map((next) => new PatrolInfoset(next, this, action));
  }
}

/** Plays single plans against single routes. */
export class PlanPlayer {
  /** For each place in a plan, where the actions below that infoset end. An LP plays one plan many times. */
  private readonly outlines = new WeakMap<Plan, Int32Array>();

  constructor(private readonly start: Situation) {}

  /** The outcome, and the number of rounds until the game is over. */
  play(plan: Plan, path: readonly AttackEdge[]): Outcome & { rounds: number } {
    const outline = this.outlineOf(plan);
    let situation = this.start;
    let perceived = 0;
    for (let round = 0, position = 0; ; round++) {
      const { step, next } = path[round];
      const table = situation.post.round;
      const move = plan[position++];
      const cell = step * table.moves.length + move;
      perceived += table.perceived[cell];
      if (!next || table.ends[cell])
        return { leader: table.leader[cell], follower: table.follower[cell], perceived, rounds: round + 1 };
      const seen = table.moves[move].sightings[next.tracks];
      for (situation of situation.after(move)) {
        if (situation.seen === seen) break;
        position = outline[position];
      }
    }
  }

  private outlineOf(plan: Plan): Int32Array {
    const known = this.outlines.get(plan);
    if (known) return known;
    const outline = new Int32Array(plan.length);
    // The recursion is as deep as the game has rounds, which is at most 100.
    const trace = (situation: Situation, position: number): number =>
      (outline[position] = situation
        .after(plan[position])
        .reduce((end, next) => trace(next, end), position + 1));
    trace(this.start, 0);
    this.outlines.set(plan, outline);
    return outline;
  }
}
