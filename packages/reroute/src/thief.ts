// What is assumed of the thief, and what each theft is worth to each side.
import { alphaRange, anchoring, type Follower, InputError } from "@atsg/core";
import type { ShiftTables } from "@atsg/core/shift";
import type { Thief } from "./contract.js";

export interface Assumption {
  readonly follower: Follower;
  /** The ends of the range of α. They are equal if there is one α. */
  readonly alphas: readonly [low: number, high: number];
  /** Undefined for a thief who never errs, and whose ties go to her. */
  readonly slack?: number;
  /** Whether he does whatever hurts her most, because he may, or because her loss is his gain. */
  readonly isCruel: boolean;
}

/** Throws an `InputError` for an α or a slack that is out of range, or for payoffs with the wrong signs. */
export function assumptionOf({ targets, capture }: ShiftTables, { alpha, slack }: Thief): Assumption {
  if (slack !== undefined && !(slack >= 0))
    throw new InputError(`the slack is ${slack}, but must be a number of at least 0`);
  checkSigns({ targets, capture });
  const alphas = typeof alpha === "object" ? alpha : ([alpha ?? 0, alpha ?? 0] as const);
  const follower = typeof alpha === "object" ? alphaRange(...alpha) : anchoring(alphas[0]);
  const allowed = slack ?? (alpha === undefined ? Infinity : typeof alpha === "object" ? 0 : undefined);
  const payoffs = [capture, ...targets.map(({ payoffs }) => payoffs)];
  const gains = [0, ...payoffs.map(({ follower }) => follower)];
  const mayDoAnything = allowed !== undefined && allowed >= Math.max(...gains) - Math.min(...gains);
  const isZeroSum = payoffs.every(({ leader, follower }) => leader + follower === 0);
  const isCruel = allowed === Infinity || (alphas[1] === 0 && (mayDoAnything || isZeroSum));
  return { follower, alphas, slack: allowed, isCruel };
}

/** The bounds rest on this: a capture is the best end for her and the worst for him, and staying outside lies between. */
function checkSigns({ targets, capture }: Pick<ShiftTables, "targets" | "capture">): void {
  if (!(capture.leader >= 0 && capture.follower <= 0)) {
    throw new InputError(
      `a capture pays the defender ${capture.leader} and the thief ${capture.follower}, ` +
        "but must pay her at least 0 and him at most 0",
    );
  }
  for (const [index, { payoffs }] of targets.entries()) {
    if (payoffs.leader <= 0 && payoffs.follower >= 0) continue;
    throw new InputError(
      `targets[${index}] pays the defender ${payoffs.leader} and the thief ${payoffs.follower}, ` +
        "but a theft must pay her at most 0 and him at least 0",
    );
  }
}

/** What she loses if an attack on a target succeeds rather than is caught. */
export function stakeOf({ targets, capture }: ShiftTables, target: number): number {
  return capture.leader - targets[target].payoffs.leader;
}

/** What an attack on a target costs her, if it has this chance of success and is caught otherwise. */
export function costOf(tables: ShiftTables, target: number, survival: number): number {
  return stakeOf(tables, target) * survival - tables.capture.leader;
}
