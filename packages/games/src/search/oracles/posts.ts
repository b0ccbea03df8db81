import type { Follower } from "@atsg/core";
import { perceivePure } from "@atsg/core/solver";
import { sighting, type Team, teamName } from "../rules.js";
import type { AttackGraph } from "./attack-graph.js";

/** What one round from a post yields. The entry for her move m and his step s is at `s * moves.length + m`. */
export interface RoundTable {
  /** By her action, the post that it leads to. */
  readonly moves: readonly Post[];
  readonly actions: readonly string[];
  /** 1 if he is caught or reaches a target. */
  readonly ends: Uint8Array;
  readonly leader: Float64Array;
  readonly follower: Float64Array;
  /** What he expects of the round. It counts her other moves too, where they would end the game at once. */
  readonly perceived: Float64Array;
}

/** One placement of all the defender's units. */
export class Post {
  /** By the index of a set of tracks, what the units see from here. */
  readonly sightings: Int32Array;
  private table?: RoundTable;

  constructor(
    private readonly posts: Posts,
    readonly id: number,
    readonly team: Team,
  ) {
    this.sightings = Int32Array.from(posts.graph.trackSets, (tracks) => sighting(team, tracks));
  }

  get round(): RoundTable {
    return (this.table ??= this.posts.tabulate(this.team));
  }
}

/** The posts that have been met so far, for one linear follower. */
export class Posts {
  readonly start: Post;
  private readonly byTeam = new Map<string, Post>();
  /** By the number of her moves and the one that she makes, the weight that he gives to each. */
  private readonly perceptions: (readonly number[])[][] = [];

  constructor(
    readonly graph: AttackGraph,
    private readonly model: Follower,
  ) {
    this.start = this.of(graph.rules.setup.defenderStartingPositions);
  }

  tabulate(team: Team): RoundTable {
    const { rules, steps } = this.graph;
    const moves = rules.movesOf(team);
    const size = moves.length;
    const weights = (this.perceptions[size] ??= moves.map((_, move) => perceivePure(this.model, size, move)));
    const ends = new Uint8Array(steps.length * size);
    const [leader, follower, perceived] = [0, 0, 0].map(() => new Float64Array(ends.length));
    steps.forEach(({ from, to }, step) => {
      const row = step * size;
      moves.forEach((next, move) => {
        const payoffs = rules.ending(team, next, from, to);
        if (!payoffs) return;
        ends[row + move] = 1;
        leader[row + move] = payoffs.leader;
        follower[row + move] = payoffs.follower;
        for (let made = 0; made < size; made++)
          perceived[row + made] += weights[made][move] * payoffs.follower;
      });
    });
    const actions = moves.map((move) => teamName(move));
    return { moves: moves.map((move) => this.of(move)), actions, ends, leader, follower, perceived };
  }

  private of(team: Team): Post {
    const key = team.join();
    if (!this.byTeam.has(key)) this.byTeam.set(key, new Post(this, this.byTeam.size, team));
    return this.byTeam.get(key)!;
  }
}
