import { InputError } from "../errors.js";
import type { DecisionNode, Game, GameNode } from "../game/game.js";
import type { Payoffs } from "../game/payoffs.js";
import { sequenceForm } from "../sequence-form/sequence-form.js";
import { distinctNames } from "./labels.js";
import { byRole, type Roles } from "./named-game.js";

/** A game of one move each, as a file lists it: the first player picks a row, the second a column. */
export interface Table {
  readonly rows: readonly string[];
  readonly columns: readonly string[];
  cell(row: number, column: number): readonly [first: number, second: number];
}

/** The table's tree, with the leader's move first. The infosets are "row" and "column", whoever leads. */
export function tableRoot(table: Table, roles: Roles): GameNode {
  const moves = byRole(
    roles,
    { infoset: "row", actions: distinctNames(table.rows) },
    { infoset: "column", actions: distinctNames(table.columns) },
  );
  const leaf = (hers: number, his: number): GameNode => {
    const [first, second] = roles[0] === "leader" ? table.cell(hers, his) : table.cell(his, hers);
    return { kind: "terminal", payoffs: byRole(roles, first, second) };
  };
  const reply = (hers: number): GameNode => ({
    kind: "decision",
    player: "follower",
    ...moves.follower,
    child: (his) => leaf(hers, his),
  });
  return { kind: "decision", player: "leader", ...moves.leader, child: reply };
}

/**
 * A game of one move each as a table, with the leader's actions as rows. Other trees are refused: a
 * follower anchors at each of the leader's infosets, so their normal form is a different game to him.
 */
export function tableOf(game: Game): Table {
  const { root } = game;
  if (root.kind !== "decision") throw notATable();
  const seconds = root.actions.map((_, action) => root.child(action));
  const isHidden = (node: GameNode): node is DecisionNode =>
    node.kind === "decision" &&
    node.player !== root.player &&
    node.infoset === (seconds[0] as DecisionNode).infoset;
  if (!seconds.every(isHidden)) throw notATable();
  const payoffs = seconds.map((second) => second.actions.map((_, action) => payoffsAt(second.child(action))));
  // Only now that the tree is known to be flat is it cheap to check.
  sequenceForm(game);
  const leaderFirst = root.player === "leader";
  return {
    rows: (leaderFirst ? root : seconds[0]).actions,
    columns: (leaderFirst ? seconds[0] : root).actions,
    cell(row, column) {
      const { leader, follower } = leaderFirst ? payoffs[row][column] : payoffs[column][row];
      return [leader, follower];
    },
  };
}

function payoffsAt(node: GameNode): Payoffs {
  if (node.kind !== "terminal") throw notATable();
  return node.payoffs;
}

function notATable(): InputError {
  return new InputError(
    "only a game of one move each, neither seeing the other's, can be written as a matrix: " +
      "flattening this tree would change what an anchoring follower perceives; write it as .efg",
  );
}
