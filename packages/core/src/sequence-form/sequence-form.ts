import { InputError, TooLargeError } from "../errors.js";
import type { ChanceNode, Game, GameNode } from "../game/game.js";
import type { Payoffs } from "../game/payoffs.js";
import { payoffScale, SUM_TOLERANCE } from "../tolerances.js";
import { type Leaves, LeavesBuilder, withFewRepeats } from "./leaves.js";
import { type SequenceTree, SequenceTreeBuilder } from "./sequence-tree.js";

export type { Leaves };

/** The most nodes that a walk of a whole tree visits. It takes a few seconds and some hundreds of MB. */
export const MAX_NODES = 5_000_000;

/** Larger payoffs could overflow when they are summed and weighted. */
export const MAX_PAYOFF = 1e100;

/** A whole game as both players' sequence trees and the payoffs of sequence pairs. */
export interface SequenceForm {
  readonly leader: SequenceTree;
  readonly follower: SequenceTree;
  readonly leaves: Leaves;
  readonly nodeCount: number;
  readonly scale: Payoffs;
}

/** A node on the walk's current path, with the next child to visit. */
interface Step {
  readonly node: Exclude<GameNode, { kind: "terminal" }>;
  readonly leader: number;
  readonly follower: number;
  readonly chance: number;
  readonly first: number;
  readonly childCount: number;
  next: number;
}

/** Walks the whole tree once, checking it. Refuses more than `MAX_NODES` nodes. */
export function sequenceForm(game: Game): SequenceForm {
  const knownCount = game.nodeCount?.() ?? 0;
  if (knownCount > MAX_NODES) throw tooLarge(game, knownCount.toExponential(1));
  const trees = { leader: new SequenceTreeBuilder(), follower: new SequenceTreeBuilder() };
  const found = new LeavesBuilder(Math.ceil(knownCount));
  const path: Step[] = [];
  let nodeCount = 0;

  const enter = (node: GameNode, leader: number, follower: number, chance: number): void => {
    if (++nodeCount > MAX_NODES) throw tooLarge(game, "more");
    if (node.kind === "terminal") {
      checkPayoffs(node.payoffs, path);
      found.add(leader, follower, chance, node.payoffs);
    } else if (node.kind === "chance") {
      // Rounded probabilities are scaled to sum to one, as a strategy's are: bc2015's eq. 19 relies on it.
      chance /= checkedSum(node, path);
      path.push({ node, leader, follower, chance, first: 0, childCount: node.probabilities.length, next: 0 });
    } else {
      const { first } = trees[node.player].visit(node, node.player === "leader" ? leader : follower);
      path.push({ node, leader, follower, chance, first, childCount: node.actions.length, next: 0 });
    }
  };

  enter(game.root, 0, 0, 1);
  while (path.length > 0) {
    const step = path[path.length - 1];
    if (step.next === step.childCount) {
      path.pop();
      continue;
    }
    const { node, leader, follower, chance, first } = step;
    const move = step.next++;
    if (node.kind === "chance") enter(node.child(move), leader, follower, chance * node.probabilities[move]);
    else if (node.player === "leader") enter(node.child(move), first + move, follower, chance);
    else enter(node.child(move), leader, first + move, chance);
  }

  const leader = trees.leader.build();
  const leaves = found.build(leader.sequenceCount);
  const scale = payoffScale(withFewRepeats(leaves.leaderPayoff), withFewRepeats(leaves.followerPayoff));
  return { leader, follower: trees.follower.build(), leaves, nodeCount, scale };
}

function tooLarge(game: Game, count: string): TooLargeError {
  const remedy = game.oracles
    ? "branch-price, easg and o2uct do not expand it"
    : "branch-price, easg and o2uct cope with larger games that bring their own oracles";
  return new TooLargeError(
    `a game tree may have ${MAX_NODES.toLocaleString("en")} nodes to be expanded, and this one has ${count}; ${remedy}`,
  );
}

const isPayoff = (payoff: number): boolean => Number.isFinite(payoff) && Math.abs(payoff) <= MAX_PAYOFF;

function checkPayoffs({ leader, follower }: Payoffs, path: readonly Step[]): void {
  if (isPayoff(leader) && isPayoff(follower)) return;
  throw new InputError(
    `${place(path)}: the payoffs are ${leader} and ${follower}, but must be numbers within ±${MAX_PAYOFF}`,
  );
}

function checkedSum({ probabilities }: ChanceNode, path: readonly Step[]): number {
  const sum = probabilities.reduce((total, probability) => total + probability, 0);
  if (Math.abs(sum - 1) <= SUM_TOLERANCE && probabilities.every((probability) => probability >= 0))
    return sum;
  throw new InputError(
    `${place(path)}: the chance probabilities are [${probabilities.join(", ")}], but must be at least 0 and sum to 1`,
  );
}

function place(path: readonly Step[]): string {
  const shown = 8;
  const moves = path
    .slice(-shown)
    .map(({ node, next }) =>
      node.kind === "chance" ? `chance outcome ${next}` : JSON.stringify(node.actions[next - 1]),
    );
  return moves.length === 0 ? "at the root" : `after ${path.length > shown ? "…, " : ""}${moves.join(", ")}`;
}
