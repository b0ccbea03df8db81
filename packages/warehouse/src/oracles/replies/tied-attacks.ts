// The attacks that tie for best against a lottery, kept for the next question.
import type { Mix } from "@atsg/core/solver";
import type { Board } from "../tables/board.js";
import { type AttackOptions, Attacks, PERCEIVED } from "./attacks.js";

/**
 * Finds the attacks that he may take for best. It remembers the last answer, since a good plan is asked about twice in a
 * row: for its rivals and then for its value, or with ties broken one way and then the other.
 */
export class TiedAttacks {
  private last?: Attacks;

  constructor(private readonly board: Board) {}

  on(mix: Mix, options: Pick<AttackOptions, "limit" | "tuning">): Attacks {
    if (this.last?.isIntact && isSame(this.last.mix.lottery, mix)) return this.last;
    const copy = mix.map(({ plan, probability }) => ({ plan, probability }));
    return (this.last = new Attacks(this.board, copy, PERCEIVED, { ...options, withTies: true }));
  }
}

function isSame(one: Mix, other: Mix): boolean {
  return (
    one.length === other.length &&
    one.every(
      ({ plan, probability }, index) =>
        probability === other[index].probability &&
        plan.every((action, position) => action === other[index].plan[position]),
    )
  );
}
