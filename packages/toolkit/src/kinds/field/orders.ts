// The `orders` of Search and FlipIt games: what a player does after each history.
import type { Order } from "@atsg/games";
import type { Section } from "../../wording/section.js";

/** The defender's orders for people, with a row for each move. `say` words a move. */
export function ordersText(heading: string, orders: readonly Order[], say = (move: string) => move): Section {
  return {
    type: "list",
    heading,
    noun: "move",
    columns: ["Probability", "Situation and move"],
    align: "rl",
    rows: orders.flatMap((order) =>
      order.moves.map(({ move, probability }) => [{ probability }, `${situationOf(order)}: ${say(move)}`]),
    ),
  };
}

/** Such as "round 3, after flip 2 → pass". */
export function situationOf({ round, history }: Order): string {
  return history.length > 0 ? `round ${round}, after ${history.join(" → ")}` : `round ${round}`;
}
