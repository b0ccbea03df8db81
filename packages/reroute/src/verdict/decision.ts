// Which of some attacks the thief chooses. They are written as a small matrix game, so that core's rules for ties,
// slack and a range of α decide, as they do for every other method.
import { evaluate, type Game, guarantee, matrixGame, type Reply } from "@atsg/core";
import type { Assumption } from "../thief.js";
import { lowest } from "../arrays.js";

/** What the choice depends on. */
export interface Prospect {
  readonly leaderValue: number;
  readonly followerValue: number;
  readonly anchoredValue: number;
}

/** The least that she expects, and the attacks that he mixes to bring that about. */
export interface Harm<Item> {
  readonly value: number;
  readonly lottery: readonly (readonly [attack: Item, probability: number])[];
}

const PLAN = { row: { plan: 1 } };

/**
 * She plays the first row. An anchoring thief gives the second row the weight α / 2, so his payoffs there are
 * those that make him perceive (1 − α) × the true value + α × the anchored one.
 */
function gameOf(attacks: readonly Prospect[]): Game {
  const rows = [
    attacks.map(({ leaderValue, followerValue }) => [leaderValue, followerValue] as const),
    attacks.map((attack) => [attack.leaderValue, 2 * attack.anchoredValue - attack.followerValue] as const),
  ];
  return matrixGame(rows, { rows: ["plan", "random"] });
}

const chosen = <Item>(attacks: readonly Item[], reply: Reply): Item => attacks[Number(reply.column) - 1];

export function perceivedAt(alpha: number, { followerValue, anchoredValue }: Prospect): number {
  return followerValue + alpha * (anchoredValue - followerValue);
}

/** The attack that looks best to him at the middle α. Ties go to her. */
export function replyAmong<Item extends Prospect>(attacks: readonly Item[], { follower }: Assumption): Item {
  return chosen(attacks, evaluate(gameOf(attacks), PLAN, { follower }).reply);
}

/** The worst that he can do to her with these attacks, if his mistakes may cost him `slack`. */
export function harmAmong<Item extends Prospect>(
  attacks: readonly Item[],
  { follower, isCruel }: Assumption,
  slack: number,
): Harm<Item> {
  if (isCruel) {
    const worst = lowest(attacks, ({ leaderValue }) => leaderValue)!;
    return { value: worst.leaderValue, lottery: [[worst, 1]] };
  }
  const { guarantee: value, replies } = guarantee(gameOf(attacks), PLAN, { follower, slack });
  return { value, lottery: replies.map(({ reply, probability }) => [chosen(attacks, reply), probability]) };
}
