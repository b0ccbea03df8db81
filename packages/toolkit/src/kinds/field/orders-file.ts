// Reads the `orders` of a solution file, and draws from them.
import { InputError, type Random, type Strategy } from "@atsg/core";
import { SUM_TOLERANCE } from "@atsg/core/solver";
import type { Order } from "@atsg/games";
import { z } from "zod";
import { lottery } from "../../answer/lottery.js";
import { checkShape, share } from "../../reading/shape.js";
import type { Draw, SolutionFile } from "../kind.js";

const words = z.string("text in quotes");
const move = z.object({ move: words, probability: share }, "a move and a probability");
const order = z.object(
  { history: z.array(words, "a list of the rounds so far"), moves: z.array(move, "a list of moves") },
  "a history and moves",
);
const shape = z.object({ orders: z.array(order, "a list of orders") });

/** An order as a file gives it. Its round follows from its history. */
type GivenOrder = Omit<Order, "round">;

/** How a kind of game turns a strategy into orders and back. */
interface Translation {
  toOrders(strategy: Strategy): readonly Order[];
  toStrategy(orders: readonly GivenOrder[]): Strategy;
}

/** The strategy that a file's orders describe. If the file has a `strategy` too they must agree, or an edit to one would go unseen. */
export function readOrders(file: SolutionFile, translation: Translation): Strategy {
  const { orders } = checkShape(shape, file);
  const { strategy } = file;
  if (strategy && sameOrders(orders, translation.toOrders(strategy))) return strategy;
  const fromOrders = translation.toStrategy(orders);
  if (!strategy) return fromOrders;
  throw new InputError(
    '"orders" and "strategy" describe different strategies; remove the one that is not meant',
  );
}

function sameOrders(one: readonly GivenOrder[], other: readonly GivenOrder[]): boolean {
  const differences = new Map<string, number>();
  const add = ({ history, moves }: GivenOrder, sign: number): void => {
    for (const { move, probability } of moves) {
      const key = JSON.stringify([...history, move]);
      differences.set(key, (differences.get(key) ?? 0) + sign * probability);
    }
  };
  for (const each of one) add(each, 1);
  for (const each of other) add(each, -1);
  return [...differences.values()].every((difference) => Math.abs(difference) <= SUM_TOLERANCE);
}

/** What a player saw in a round stands in brackets within the move, as in "3 (track) and 9". */
const SIGHT = / \([^)]*\)/g;

/**
 * Returns a function that draws one pure strategy from a file's orders: a move for the start, and one for whatever
 * the defender may see after each move drawn. `sightIn` words what she saw in one round of a history.
 */
export function orderSampler(
  file: SolutionFile,
  random: Random,
  sightIn: (step: string) => string,
): () => Draw {
  const { orders } = checkShape(shape, file);
  const draws = orders.map(({ moves }, index) =>
    lottery(
      moves.map(({ move, probability }) => [move, probability] as const),
      `orders[${index}].moves`,
      random,
    ),
  );
  const first = orders.findIndex(({ history }) => history.length === 0);
  if (first < 0) throw new InputError("orders has no entry with the history [], for the first round");
  const following = new Map<string, number[]>();
  orders.forEach(({ history }, index) => {
    const key = JSON.stringify(
      history.map((step, at) => (at < history.length - 1 ? step : step.replace(SIGHT, ""))),
    );
    following.set(key, [...(following.get(key) ?? []), index]);
  });

  return () => {
    const value: { round: number; history: readonly string[]; move: string }[] = [];
    const textFrom = (index: number): string => {
      const { history } = orders[index];
      const move = draws[index]();
      value.push({ round: history.length + 1, history, move });
      const branches = new Map<string, string[]>();
      for (const next of following.get(JSON.stringify([...history, move])) ?? []) {
        const text = textFrom(next);
        branches.set(text, [...(branches.get(text) ?? []), sightIn(orders[next].history[history.length])]);
      }
      if (branches.size <= 1) return [move, ...branches.keys()].join(" → ");
      return `${move} → [${[...branches].map(([text, sights]) => `if ${sights.join(" or ")}: ${text}`).join(" | ")}]`;
    };
    return { text: textFrom(first), value };
  };
}
