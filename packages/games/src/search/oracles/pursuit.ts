// The defender's best plan against some weighted routes, the rivals. All that matters to her is the round,
// her post, and the rivals that are uncaught and fit what she has seen: those make one state of the pursuit.
import { TooLargeError } from "@atsg/core";
import type { Plan, Pricing } from "@atsg/core/solver";
import type { AttackEdge, AttackGraph } from "./attack-graph.js";
import type { Post } from "./posts.js";
import type { Situation } from "./situations.js";

/** The most moves, over all states, that one pursuit may weigh. They take about 300 MB. */
const MAX_MOVES = 5_000_000;

/** The rivals that begin with the same moves, the last of which is `edge`, and the sum of their weights. */
interface Strand {
  readonly edge: AttackEdge;
  readonly next: Strand[];
  /** A number that spreads sets of strands evenly over a hash table. */
  readonly hash: number;
  leader: number;
  follower: number;
  perceived: number;
}

export interface PursuitState {
  /** Its place among the states of its round. */
  readonly index: number;
  readonly post: Post;
  /** The rivals' last moves. */
  readonly strands: readonly Pick<Strand, "next">[];
  /** Her sighting on arrival; -1 for a state without rivals, to which every sighting that fits none leads. */
  readonly seen: number;
  /** The number of its first move. Moves are numbered over all states. */
  firstMove: number;
  /** The most that she can still collect from the rivals. */
  value: number;
  /** Another state with the same hash. */
  readonly twin: PursuitState | undefined;
}

export class Pursuit {
  /** The states by the number of rounds played. */
  readonly layers: PursuitState[][];
  /** By move, the most that she can collect from the rivals if she makes it. */
  readonly worth: number[] = [];
  /** Move m leads to the states from `outcomes[firstOutcome[m]]` on, of which the last has no rivals. */
  private readonly firstOutcome: number[] = [];
  private readonly outcomes: PursuitState[] = [];

  constructor(graph: AttackGraph, post: Post, rivals: Pricing["rivals"]) {
    const strands = [{ next: braid(graph, rivals) }];
    this.layers = [[{ index: 0, post, strands, seen: 0, firstMove: 0, value: 0, twin: undefined }]];
    for (let round = 0; round < graph.layers.length; round++) {
      const next = round + 1 < graph.layers.length ? new Layer() : undefined;
      for (const state of this.layers[round]) this.expand(state, next);
      if (next) this.layers.push(next.states);
    }
    this.firstOutcome.push(this.outcomes.length);
    for (const layer of this.layers.toReversed()) for (const state of layer) this.evaluate(state);
  }

  get root(): PursuitState {
    return this.layers[0][0];
  }

  /** The state after a move, numbered as in `worth`, and a sighting. */
  after(move: number, seen: number): PursuitState {
    const { outcomes } = this;
    let place = this.firstOutcome[move];
    while (outcomes[place].seen !== seen && outcomes[place].seen !== -1) place++;
    return outcomes[place];
  }

  /** The best plan among those that make the `forced` moves for as long as she has the `forced` sightings. */
  plan(start: Situation, forced: readonly { readonly move: number; readonly seen: number }[] = []): Plan {
    const plan: number[] = [];
    const pending = [{ situation: start, state: this.root, bound: true }];
    for (let top = pending.pop(); top; top = pending.pop()) {
      const { situation, state } = top;
      const duty = top.bound ? forced.at(situation.round) : undefined;
      const move = duty?.move ?? this.worth.indexOf(state.value, state.firstMove) - state.firstMove;
      plan.push(move);
      for (const next of situation.after(move).toReversed()) {
        const reached = this.after(state.firstMove + move, next.seen);
        pending.push({ situation: next, state: reached, bound: duty?.seen === next.seen });
      }
    }
    return plan;
  }

  /** Notes what each move collects in this round, and the states that it leads to. */
  private expand(state: PursuitState, layer: Layer | undefined): void {
    const { moves, ends, leader, follower, perceived } = state.post.round;
    const { worth, outcomes } = this;
    state.firstMove = worth.length;
    if (worth.length > MAX_MOVES)
      throw new TooLargeError("the defender has too many ways to pursue the attacker; try fewer rounds");
    for (let move = 0; move < moves.length; move++) {
      const post = moves[move];
      let gain = 0;
      for (const { next } of state.strands) {
        for (const strand of next) {
          const { edge } = strand;
          const cell = edge.step * moves.length + move;
          gain += strand.leader * leader[cell] + strand.follower * follower[cell];
          gain += strand.perceived * perceived[cell];
          if (edge.next && !ends[cell]) layer!.sort(strand, post.sightings[edge.next.tracks]);
        }
      }
      worth.push(gain);
      this.firstOutcome.push(outcomes.length);
      layer?.collect(post, outcomes);
    }
  }

  private evaluate(state: PursuitState): void {
    const { worth, outcomes, firstOutcome } = this;
    let most = -Infinity;
    for (let move = state.firstMove, end = move + state.post.round.moves.length; move < end; move++) {
      for (let place = firstOutcome[move]; place < firstOutcome[move + 1]; place++)
        worth[move] += outcomes[place].value;
      most = Math.max(most, worth[move]);
    }
    state.value = most;
  }
}

/** The states of one round while they are found. */
class Layer {
  readonly states: PursuitState[] = [];
  private readonly byHash = new Map<number, PursuitState>();
  /** By post, its state without rivals. */
  private readonly empty: PursuitState[] = [];
  /** By sighting, the strands of the move at hand. The lists are reused, so each has its own count. */
  private readonly groups: { readonly strands: Strand[]; count: number; hash: number }[] = [];
  private readonly sightings: number[] = [];

  /** Notes that a strand survives the move at hand, and what she then sees. */
  sort(strand: Strand, seen: number): void {
    const group = (this.groups[seen] ??= { strands: [], count: 0, hash: 0 });
    if (group.count === 0) this.sightings.push(seen);
    group.strands[group.count++] = strand;
    group.hash ^= strand.hash;
  }

  /** Ends the move at hand, which leads to `post`, and adds its states to `outcomes`. */
  collect(post: Post, outcomes: PursuitState[]): void {
    for (let seen = this.sightings.pop(); seen !== undefined; seen = this.sightings.pop()) {
      const group = this.groups[seen];
      const { strands, count } = group;
      const hash = group.hash ^ post.id;
      const twin = this.byHash.get(hash);
      let state = twin;
      while (state && !(state.post === post && startsWith(strands, count, state.strands))) state = state.twin;
      if (!state) this.byHash.set(hash, (state = this.add(post, strands.slice(0, count), seen, twin)));
      outcomes.push(state);
      group.count = group.hash = 0;
    }
    outcomes.push((this.empty[post.id] ??= this.add(post, [], -1, undefined)));
  }

  private add(post: Post, strands: Strand[], seen: number, twin: PursuitState | undefined): PursuitState {
    const state = { index: this.states.length, post, strands, seen, firstMove: 0, value: 0, twin };
    this.states.push(state);
    return state;
  }
}

/** Whether the first `count` items of a list are exactly the `items`. */
function startsWith(list: readonly unknown[], count: number, items: readonly unknown[]): boolean {
  if (items.length !== count) return false;
  for (let index = 0; index < count; index++) if (list[index] !== items[index]) return false;
  return true;
}

/** The rivals as a tree of strands, by its first ones. */
function braid(graph: AttackGraph, rivals: Pricing["rivals"]): Strand[] {
  const first: Strand[] = [];
  let count = 0;
  for (const { rival, weights } of rivals) {
    let siblings = first;
    for (const edge of graph.pathOf(rival)) {
      let strand = siblings.find((known) => known.edge === edge);
      if (!strand) {
        // The bits of a sine look random, and 30 of them make a small integer, which a Map finds fastest.
        const hash = Math.floor(Math.sin(++count) * 2 ** 50) & (2 ** 30 - 1);
        siblings.push((strand = { edge, next: [], hash, leader: 0, follower: 0, perceived: 0 }));
      }
      strand.leader += weights.leader;
      strand.follower += weights.follower;
      strand.perceived += weights.perceived;
      siblings = strand.next;
    }
  }
  return first;
}
