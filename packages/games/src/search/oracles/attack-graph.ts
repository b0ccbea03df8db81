// The attacker sees nothing, so a reply is a route. What is still to come of a route depends only on the
// round, his vertex and his tracks, so all routes are paths through one small graph of such states.
import { TooLargeError } from "@atsg/core";
import type { Infoset, Plan } from "@atsg/core/solver";
import { STEP } from "../../field/orders.js";
import { catches, type SearchRules } from "../rules.js";

/** His best reply is found by trying every route. This many take a few seconds. */
const MAX_ROUTES = 2_000_000;
const MAX_STATES = 200_000;

/** Where he is before a round. */
export interface AttackState {
  /** Its place among the states of its round. */
  readonly index: number;
  readonly vertex: number;
  /** An index into the graph's `trackSets`. */
  readonly tracks: number;
  /** By action. */
  readonly edges: readonly AttackEdge[];
  /** The number of ways to finish a route from here. */
  readonly routes: number;
}

/** One move in one state. */
export interface AttackEdge {
  /** Its place among all edges. */
  readonly id: number;
  readonly action: number;
  /** An index into the graph's `steps`. */
  readonly step: number;
  /** Missing where the game is sure to be over: at a target, after the last round, or if he cannot escape. */
  readonly next?: AttackState;
}

/** A state while the graph is built. `escapes` has, for each unit, where it can be without having caught him. */
interface Draft {
  readonly vertex: number;
  readonly tracks: readonly number[];
  readonly escapes: readonly (readonly number[])[];
  /** By action, the key of a draft of the next round. */
  next?: (string | undefined)[];
}

export class AttackGraph {
  /** The states by the number of rounds played. */
  readonly layers: AttackState[][] = [];
  readonly root: AttackState;
  readonly edgeCount: number;
  /** The edges of the game's own graph. */
  readonly steps: readonly { readonly from: number; readonly to: number }[];
  readonly trackSets: (readonly number[])[] = [];

  constructor(readonly rules: SearchRules) {
    this.steps = rules.exits.flatMap((exits, from) => exits.map((to) => ({ from, to })));
    const firstSteps = new Map(this.steps.map(({ from }, step) => [from, step] as const).reverse());
    const trackIds = new Map<string, number>();
    let edgeCount = 0;
    let later = new Map<string | undefined, AttackState>();
    for (const drafts of draftLayers(rules).toReversed()) {
      // Drafts that differ only in where the units can be mostly have the same future, and become one state.
      const distinct = new Map<string, AttackState>();
      const states = new Map<string | undefined, AttackState>();
      for (const [key, { vertex, tracks, next: keys = [] }] of drafts) {
        const nexts = rules.exits[vertex].map((_, action) => later.get(keys[action]));
        const future = [vertex, tracks.join(), nexts.map((next) => next?.index).join()].join(" ");
        if (!trackIds.has(tracks.join())) trackIds.set(tracks.join(), this.trackSets.push(tracks) - 1);
        if (!distinct.has(future)) {
          const step = firstSteps.get(vertex)!;
          distinct.set(future, {
            index: distinct.size,
            vertex,
            tracks: trackIds.get(tracks.join())!,
            edges: nexts.map((next, action) => ({ id: edgeCount++, action, step: step + action, next })),
            routes: nexts.reduce((count, next) => count + (next?.routes ?? 1), 0),
          });
        }
        states.set(key, distinct.get(future)!);
      }
      this.layers.unshift([...distinct.values()]);
      later = states;
    }
    this.root = this.layers[0][0];
    this.edgeCount = edgeCount;
    if (this.root.routes > MAX_ROUTES) throw tooManyRoutes();
  }

  /** The edges that a whole reply, or the start of one, takes. */
  pathOf(reply: Plan): AttackEdge[] {
    const path: AttackEdge[] = [];
    for (let state: AttackState | undefined = this.root; state && path.length < reply.length;) {
      const edge: AttackEdge = state.edges[reply[path.length]];
      path.push(edge);
      state = edge.next;
    }
    return path;
  }

  /** His first infoset, under the name that it has in the game's tree. */
  get infoset(): Infoset {
    const infosetOf = ({ vertex, edges }: AttackState, before: string): Infoset => ({
      name: before + vertex,
      actions: this.rules.exits[vertex].map(String),
      after: (action) => (edges[action].next ? [infosetOf(edges[action].next, before + vertex + STEP)] : []),
    });
    return infosetOf(this.root, "");
  }
}

function draftLayers(rules: SearchRules): Map<string, Draft>[] {
  const { rounds, attackerStartingPosition, defenderStartingPositions } = rules.setup;
  const escapes = defenderStartingPositions.map((start) => [start]);
  const layers = [new Map<string, Draft>([["", { vertex: attackerStartingPosition, tracks: [], escapes }]])];
  for (let count = 0; layers.length < rounds;) {
    const layer = new Map<string, Draft>();
    for (const draft of layers.at(-1)!.values()) {
      draft.next = rules.exits[draft.vertex].map((to) => {
        const next = draftAfter(rules, draft, to);
        if (!next) return undefined;
        const key = JSON.stringify(next);
        layer.set(key, next);
        return key;
      });
      if (count + layer.size > MAX_STATES) throw tooManyRoutes();
    }
    if (layer.size === 0) break;
    count += layer.size;
    layers.push(layer);
  }
  return layers;
}

function draftAfter(rules: SearchRules, draft: Draft, to: number): Draft | undefined {
  if (rules.prizes[to]) return undefined;
  const from = draft.vertex;
  const escapes = draft.escapes.map((vertices, unit) => {
    const misses = vertices.flatMap((vertex) =>
      rules.unitExits[unit][vertex].filter((exit) => !catches(vertex, exit, from, to)),
    );
    return [...new Set(misses)].sort((one, other) => one - other);
  });
  if (escapes.some((vertices) => vertices.length === 0)) return undefined;
  return { vertex: to, tracks: rules.tracksAfter(draft.tracks, from, to), escapes };
}

function tooManyRoutes(): TooLargeError {
  return new TooLargeError(
    `the attacker has too many routes for any method: the limit is ${MAX_ROUTES.toLocaleString("en")} routes, ` +
      `through ${MAX_STATES.toLocaleString("en")} combinations of round, vertex and tracks; try fewer rounds`,
  );
}
