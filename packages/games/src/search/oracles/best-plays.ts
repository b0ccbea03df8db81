// Exact pricing over pairs. A pair's score is what her best plan collects from the rivals, less what she gives
// up by her moves along the pair's one play, plus that play's own payoffs. So the best pair is the best
// path through the cells (her state of the pursuit, his state), round by round.
import { TooLargeError } from "@atsg/core";
import type { ReplySet, Weights } from "@atsg/core/solver";
import type { AttackEdge, AttackGraph, AttackState } from "./attack-graph.js";
import type { Post } from "./posts.js";
import type { Pursuit, PursuitState } from "./pursuit.js";
import { holds } from "./route-sets.js";

/** The most pairs of states in one round. They take 8 bytes each, and about 100 more if a good play reaches them. */
const MAX_CELLS = 30_000_000;

/** The best way found to play some rounds: its last round, and the way to play those before. */
export interface Play {
  score: number;
  move: number;
  edge: AttackEdge;
  from: Cell;
}

/** Both players' states before a round, with the best way to get there. The first cell has no such way. */
export interface Cell extends Partial<Play> {
  score: number;
  readonly hers: PursuitState;
  readonly his: AttackState;
  /** The most that the rest of a play adds to the score. */
  ahead: number;
}

/** The plays of the routes in a set that score more than a floor. */
export class BestPlays {
  /** By the id of the edge on which it ends, the best play. */
  readonly endings: (Play | undefined)[];
  /** At least the score of every play, and the best score itself if that is above the floor. */
  bound = -Infinity;
  private readonly layers: Cell[][];
  /** By round, the place in `layers` of each pair of states, counted from 1. */
  private readonly places: Int32Array[] = [];
  /** By round and post, the most that each of his states can still add if she ignores the rivals. */
  private readonly hopes: Float64Array[][];

  constructor(
    private readonly graph: AttackGraph,
    private readonly pursuit: Pursuit,
    private readonly set: ReplySet,
    private readonly own: Weights,
    private readonly floor: number,
  ) {
    this.endings = new Array<Play | undefined>(graph.edgeCount).fill(undefined);
    this.hopes = graph.layers.map(() => []);
    this.layers = [[cellOf(pursuit.root, graph.root, pursuit.root.value)]];
    for (let round = 0; round < graph.layers.length; round++) this.advance(round);
  }

  /** By edge id, 1 if a play above the floor takes the edge, and 2 if one ends on it. */
  usedEdges(): Uint8Array {
    const { pursuit, set, floor } = this;
    const used = new Uint8Array(this.graph.edgeCount);
    for (let round = this.graph.layers.length - 1; round >= 0; round--) {
      const [later, places] = [this.layers[round + 1], this.places[round + 1]];
      const width = this.graph.layers[round + 1]?.length;
      for (const cell of this.layers[round]) {
        const { hers } = cell;
        const { moves, ends } = hers.post.round;
        for (const edge of cell.his.edges) {
          if (!holds(set, edge)) continue;
          const { next } = edge;
          for (let move = 0; move < moves.length; move++) {
            const entry = edge.step * moves.length + move;
            let ahead = pursuit.worth[hers.firstMove + move] - hers.value + this.payoff(hers.post, entry);
            if (next && !ends[entry]) {
              const state = pursuit.after(hers.firstMove + move, moves[move].sightings[next.tracks]);
              const place = places[state.index * width + next.index];
              if (place === 0) continue;
              ahead += later[place - 1].ahead;
            }
            if (ahead > cell.ahead) cell.ahead = ahead;
            if (cell.score + ahead > floor) used[edge.id] = 1;
          }
        }
      }
    }
    for (const play of this.endings) {
      if (play) used[play.edge.id] = 2;
    }
    return used;
  }

  private advance(round: number): void {
    const { pursuit, set, floor, endings } = this;
    const width = this.graph.layers[round + 1]?.length ?? 0;
    const size = width * (pursuit.layers[round + 1]?.length ?? 0);
    if (size > MAX_CELLS) throw new TooLargeError("the game has too many plays to weigh; try fewer rounds");
    const places = (this.places[round + 1] = new Int32Array(size));
    const later: Cell[] = (this.layers[round + 1] = []);
    let { bound } = this;
    for (const from of this.layers[round]) {
      const { hers } = from;
      const { moves, ends } = hers.post.round;
      for (const edge of from.his.edges) {
        if (!holds(set, edge)) continue;
        const { next } = edge;
        for (let move = 0; move < moves.length; move++) {
          const entry = edge.step * moves.length + move;
          const loss = hers.value - pursuit.worth[hers.firstMove + move];
          const score = from.score - loss + this.payoff(hers.post, entry);
          if (!next || ends[entry]) {
            if (score > bound) bound = score;
            if (score > (endings[edge.id]?.score ?? floor)) endings[edge.id] = { score, move, edge, from };
            continue;
          }
          const hope = score + this.hopesOf(round + 1, moves[move])[next.index];
          if (hope <= floor) {
            if (hope > bound) bound = hope;
            continue;
          }
          const state = pursuit.after(hers.firstMove + move, moves[move].sightings[next.tracks]);
          const place = (places[state.index * width + next.index] ||= later.push(
            cellOf(state, next, -Infinity),
          ));
          const cell = later[place - 1];
          if (score <= cell.score) continue;
          cell.score = score;
          cell.move = move;
          cell.edge = edge;
          cell.from = from;
        }
      }
    }
    this.bound = bound;
  }

  private hopesOf(round: number, post: Post): Float64Array {
    return this.hopes[round][post.id] ?? this.findHopes(round, post);
  }

  private findHopes(round: number, post: Post): Float64Array {
    const { moves, ends } = post.round;
    const states = this.graph.layers[round];
    const hopes = new Float64Array(states.length).fill(-Infinity);
    for (const { index, edges } of states) {
      for (const edge of edges) {
        if (!holds(this.set, edge)) continue;
        for (let move = 0; move < moves.length; move++) {
          const entry = edge.step * moves.length + move;
          const rest = edge.next && !ends[entry] ? this.hopesOf(round + 1, moves[move])[edge.next.index] : 0;
          hopes[index] = Math.max(hopes[index], this.payoff(post, entry) + rest);
        }
      }
    }
    return (this.hopes[round][post.id] = hopes);
  }

  /** The weighted payoffs of one entry in a post's table. */
  private payoff(post: Post, entry: number): number {
    const { own } = this;
    const { leader, follower, perceived } = post.round;
    return own.leader * leader[entry] + own.follower * follower[entry] + own.perceived * perceived[entry];
  }
}

function cellOf(hers: PursuitState, his: AttackState, score: number): Cell {
  return { score, move: undefined, edge: undefined, from: undefined, hers, his, ahead: -Infinity };
}
