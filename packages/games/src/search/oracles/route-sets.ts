// Sets of the attacker's routes. A set has one bit for each edge of his graph, and holds the routes that
// take only edges whose bit is set. Every such edge lies on a whole route of the set.
import type { Pair, Plan, ReplySet } from "@atsg/core/solver";
import type { AttackEdge, AttackGraph, AttackState } from "./attack-graph.js";

export const holds = (set: ReplySet, { id }: AttackEdge): boolean => (set[id >> 3] & (1 << (id & 7))) !== 0;

/** The part of a `ReplySpace` that knows nothing of payoffs. */
export class RouteSets {
  readonly all: ReplySet;

  constructor(protected readonly graph: AttackGraph) {
    this.all = this.routesOver(() => true);
  }

  includes(set: ReplySet, reply: Plan): boolean {
    return this.graph.pathOf(reply).every((edge) => holds(set, edge));
  }

  member(set: ReplySet, start: Plan): Plan {
    const reply: number[] = [];
    for (let state: AttackState | undefined = this.graph.root; state;) {
      const wanted: AttackEdge | undefined = state.edges[start[reply.length]];
      const edge: AttackEdge =
        wanted && holds(set, wanted) ? wanted : state.edges.find((other) => holds(set, other))!;
      reply.push(edge.action);
      state = edge.next;
    }
    return reply;
  }

  only(reply: Plan): ReplySet {
    const path = new Set(this.graph.pathOf(reply));
    return this.routesOver((edge) => path.has(edge));
  }

  /** Splits where the lottery's routes first part: those that take the likeliest edge there, and the rest. */
  split(
    set: ReplySet,
    lottery: readonly { readonly pair: Pair; readonly probability: number }[],
  ): ReplySet[] {
    const shares = new Map<AttackEdge, number>();
    for (const { pair, probability } of lottery) {
      for (const edge of this.graph.pathOf(pair.reply))
        shares.set(edge, (shares.get(edge) ?? 0) + probability);
    }
    for (let round = 0, state: AttackState | undefined = this.graph.root; state; round++) {
      const taken: AttackEdge[] = state.edges
        .filter((edge) => shares.has(edge))
        .sort((one, other) => shares.get(other)! - shares.get(one)!);
      const [likeliest] = taken;
      if (taken.length > 1) {
        const passes = (edge: AttackEdge, at: number): boolean =>
          at < round ? edge.next !== undefined : at > round || edge === likeliest;
        return [
          this.routesOver((edge, at) => holds(set, edge) && passes(edge, at)),
          this.routesOver((edge) => holds(set, edge) && edge !== likeliest),
        ];
      }
      state = likeliest?.next;
    }
    return [];
  }

  /** The set of the routes that take only edges that pass a test. */
  protected routesOver(passes: (edge: AttackEdge, round: number) => boolean): ReplySet {
    const { layers, edgeCount, root } = this.graph;
    const leadsOn = new Uint8Array(edgeCount);
    for (let round = layers.length - 1; round >= 0; round--) {
      for (const { edges } of layers[round]) {
        for (const edge of edges) {
          const finishes = edge.next?.edges.some(({ id }) => leadsOn[id]) ?? true;
          leadsOn[edge.id] = Number(finishes && passes(edge, round));
        }
      }
    }
    const set = new Uint8Array(Math.ceil(edgeCount / 8));
    const reached = new Set([root]);
    for (const { edges } of reached) {
      for (const { id, next } of edges) {
        if (!leadsOn[id]) continue;
        set[id >> 3] |= 1 << (id & 7);
        if (next) reached.add(next);
      }
    }
    return set;
  }
}
