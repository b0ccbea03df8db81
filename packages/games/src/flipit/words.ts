import type { Strategy } from "@atsg/core";
import { type Order, ordersIn, strategyIn, type Wording } from "../field/orders.js";
import { type Meeting, playsOf } from "../field/plays.js";
import type { FlipItGame } from "./game.js";
import { POINTS } from "./rules.js";

/** Points are shown with this many digits, or with more if two amounts would look alike. */
const LEAST_DIGITS = 3;
const MOST_DIGITS = 17;

/** Past this many different amounts, points are not rounded. Such a game is too large for every method. */
const MOST_AMOUNTS = 100_000;

/** The defender's strategy in words. In a history, "flip 2 (got 12.1)" is a move and the points of its round. */
export function flipItOrders(game: FlipItGame, strategy: Strategy): Order[] {
  return ordersIn(strategy, wordingOf(game, "defender"));
}

/** The strategy that `flipItOrders` put into words. An `InputError` names a missing or illegal order. */
export function flipItStrategy(game: FlipItGame, orders: readonly Omit<Order, "round">[]): Strategy {
  return strategyIn(game, orders, wordingOf(game, "defender"));
}

/** The attacker's reply in words, for the situations that the defender's strategy can put him in. */
export function flipItAttack(game: FlipItGame, meeting: Meeting): Order[] {
  const turns = playsOf(game, meeting).flatMap((play) => play.turns);
  const reply = Object.fromEntries(turns.map(({ hisInfoset, his }) => [hisInfoset, { [his]: 1 }]));
  return ordersIn(reply, wordingOf(game, "attacker"));
}

function wordingOf(game: FlipItGame, player: "defender" | "attacker"): Wording {
  const amounts = amountsOf(game, player);
  let digits = amounts ? LEAST_DIGITS : MOST_DIGITS;
  const rounded = (amount: number): number =>
    // Whole points are never rounded away, so that 125,400 does not read as 125,000.
    Math.abs(amount) >= 10 ** digits ? Math.round(amount) : Number(amount.toPrecision(digits));
  while (amounts && digits < MOST_DIGITS && new Set(amounts.map(rounded)).size < amounts.length) digits++;
  return {
    actionIn: (step) => step.split(POINTS)[0],
    say(step) {
      const [action, points] = step.split(POINTS);
      return points ? `${action} (got ${rounded(Number(points))})` : action;
    },
  };
}

/** Every amount that a player might be told, unless there are too many. The attacker gains one vertex a round at most. */
function amountsOf({ setup }: FlipItGame, player: "defender" | "attacker"): number[] | undefined {
  if (setup.information === "no-information") return [];
  let sums = [{ taken: 0, points: 0 }];
  for (const reward of setup[`${player}Rewards`]) {
    const [ifHers, ifHis] = player === "defender" ? [reward, 0] : [0, reward];
    sums = sums.flatMap(({ taken, points }) => [
      { taken, points: points + ifHers },
      ...(taken + 1 < setup.rounds ? [{ taken: taken + 1, points: points + ifHis }] : []),
    ]);
    if (sums.length > MOST_AMOUNTS) return undefined;
  }
  return [...new Set(sums.map(({ points }) => points))];
}
