import { type Follower, type Game, type GameNode, InputError, TooLargeError } from "@atsg/core";
import { type Oracles, oraclesOf } from "@atsg/core/solver";
import { countSets } from "./guard-moves.js";
import { TargetOracles } from "./oracles.js";
import { anchorOf } from "./payoffs.js";
import { type Rules, rulesOf } from "./rules.js";
import { checkTable, type TargetTable } from "./table.js";

/** The defender covers exactly `guards` of a table's targets, and the attacker, unaware of which, strikes one. */
export interface TargetGame extends Game {
  readonly table: TargetTable;
  readonly guards: number;
  /** The size of the full tree, which has a move for each set of targets. */
  nodeCount(): number;
}

/** The game on a target table. An anchoring attacker sees a coverage c of one of n targets as (1 − α)·c + α·guards/n. */
export function targetGame(table: TargetTable, { guards }: { readonly guards: number }): TargetGame {
  checkTable(table);
  const count = table.targets.length;
  if (!(Number.isInteger(guards) && guards >= 0 && guards <= count)) {
    throw new InputError(
      `the number of guards is ${guards}, but must be a whole number from 0 to ${count}, the number of targets`,
    );
  }
  const rules = rulesOf(table.targets, guards);
  const root = rules.isListed ? matrixRoot(rules) : unlistedRoot(rules);
  const oracles = (follower: Follower): Oracles => {
    const alpha = anchorOf(follower);
    if (alpha !== undefined) return new TargetOracles(rules, alpha, follower);
    if (follower.appeal) {
      throw new InputError(
        `the follower "${follower.name}" has an appeal, so its perceive may only anchor; distort the coverage in the appeal instead`,
      );
    }
    if (rules.isListed) return oraclesOf({ root }, follower);
    throw new TooLargeError(
      `${tooManySets(rules)}, as the follower "${follower.name}" needs; anchoring does not`,
    );
  };
  return { table, guards, root, oracles, nodeCount: () => 1 + countSets(count, guards) * (1 + count) };
}

function matrixRoot({ targets, moves, attack }: Rules): GameNode {
  const afterSet = (set: number): GameNode => ({
    kind: "decision",
    player: "follower",
    infoset: attack.name,
    actions: attack.actions,
    child: (target) => ({
      kind: "terminal",
      payoffs: targets[target][moves.covers([set], target) ? "covered" : "uncovered"],
    }),
  });
  return {
    kind: "decision",
    player: "leader",
    infoset: moves.root.name,
    actions: moves.root.actions,
    child: afterSet,
  };
}

/** A root that refuses to be expanded. Only the oracles can answer for such a game. */
function unlistedRoot(rules: Rules): GameNode {
  const refuse = (): never => {
    throw new TooLargeError(
      `${tooManySets(rules)} as a matrix or a tree; branch-price and the heuristics do not list them`,
    );
  };
  return {
    kind: "decision",
    player: "leader",
    infoset: rules.moves.root.name,
    get actions() {
      return refuse();
    },
    child: refuse,
  };
}

function tooManySets({ targets, guards }: Rules): string {
  return `there are too many ways to cover ${guards} of ${targets.length} targets to list them`;
}
